import type { PartnerMessage } from './negotiator.ts';
import type { Message } from './result.ts';

interface Hiding {
  readonly hideProposer: boolean;
  readonly hideAcceptances: boolean;
}

/** A session's messages, and which of them each party has had a turn to read. Made when the first one is sent. */
export class MessageLog {
  readonly list: Message[] = [];
  readonly #nRead: number[] = [];

  markRead(party: number): void {
    this.#nRead[party] = this.list.length;
  }

  /** From the others, as new objects. */
  unread(party: number, rules: Hiding): PartnerMessage[] {
    const fromOthers = this.list.slice(this.#nRead[party]).filter((message) => message.party !== party);
    return fromOthers.map((message) => shownMessage(message, rules));
  }
}

/** As much of a message as the rules let a partner know. What its sender chose to say is never hidden. */
export function shownMessage({ step, party, move, data }: Message, rules: Hiding): PartnerMessage {
  const isHidden = rules.hideAcceptances && (move === 'accept' || move === 'reject');
  return { step, party: rules.hideProposer ? null : party, move: isHidden ? null : move, data };
}
