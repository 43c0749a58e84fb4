import type { Outcome } from '@counteroffer/core';
import { checkNumber, checkOptions, invalidOption, isRecord, show } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import { checkUfun } from '@counteroffer/preferences/internal';
import type { NegotiationResult, Offer, State } from '@counteroffer/sao';
import { showMove, showNumber, showTable, showTrace } from '../play/text.ts';
import type { PlayedMove, Trace } from '../play/trace.ts';

/** Whose moves a matcher looks at. A trace knows that already; for a result it must be said. */
export interface Seat<O extends Outcome = Outcome> {
  readonly party: number;
  readonly ufun: Ufun<O>;
}

/** What was given to `expect`: a result, or a trace with its result. */
export class Received {
  readonly result: NegotiationResult;
  readonly #matcher: string;
  readonly #trace: Trace | undefined;

  constructor(matcher: string, value: unknown) {
    this.#matcher = matcher;
    this.#trace = isRecord(value) && Array.isArray(value.ownMoves) ? (value as unknown as Trace) : undefined;
    this.result = this.#trace?.result ?? (value as NegotiationResult);
    if (!Array.isArray(this.result?.offers) || !Array.isArray(this.result.utilities)) {
      throw invalidOption(`${matcher}: the value`, "a negotiation's result or a trace", value);
    }
  }

  get isTrace(): boolean {
    return this.#trace !== undefined;
  }

  asResult(): Received {
    return new Received(this.#matcher, this.result);
  }

  get moves(): readonly PlayedMove[] {
    return this.#trace?.moves ?? movesOf(this.result);
  }

  party(seat: Partial<Seat> = {}): number {
    checkOptions(this.#matcher, seat, ['party', 'ufun']);
    const rule = { integer: true, min: 0, max: this.result.utilities.length - 1 };
    return checkNumber(`${this.#matcher}: party`, seat.party ?? this.#trace?.party, rule);
  }

  /** The session from a seat. A result holds no times, so it is judged without discounts. */
  seenFrom(seat: Partial<Seat> = {}): Trace {
    const party = this.party(seat);
    const given = seat.ufun ?? (party === this.#trace?.party ? this.#trace.ufun : undefined);
    checkUfun(this.#matcher, given);
    const ufun = this.#trace ? given! : given!.undiscounted();
    const moves = this.moves.map((move) => ({ ...move, utility: move.outcome && ufun.evaluate(move.outcome) }));
    return { ufun, party, moves, ownMoves: moves.filter((move) => move.party === party), result: this.result };
  }

  /** How it ended, and the moves up to the marked one. */
  describe(marked = -1, moves = this.moves): string {
    const { status, reason, step, faults } = this.result;
    const ending = `The session ended in step ${step}, with status ${show(status)} and reason ${show(reason)}.`;
    const table = this.#trace ? showTrace({ moves, party: this.#trace.party }, marked) : showMoves(moves, marked);
    return [[ending, ...faults.map(({ message }) => message)].join('\n'), moves.length > 0 && table]
      .filter(Boolean)
      .join('\n\n');
  }
}

function showMoves(moves: readonly PlayedMove[], marked: number): string {
  const hasUtilities = moves.some(({ utility }) => utility !== null);
  const rows = moves.map((move) => [
    String(move.state.step),
    String(move.party),
    showMove(move),
    move.utility === null ? '' : showNumber(move.utility),
  ]);
  return showTable(['step', 'party', 'move', hasUtilities ? 'utility' : ''], rows, marked);
}

/** A result's offers, each followed by its acceptances. Of a state, it knows only the step. */
function movesOf({ offers, acceptances, messages = [] }: NegotiationResult): PlayedMove[] {
  const moveOf = ({ party, step, outcome, data }: Offer, action: PlayedMove['action']): PlayedMove => ({
    party,
    state: { step } as State,
    action,
    outcome,
    utility: null,
    ...(data !== undefined && data !== null && { data }),
  });
  const moves = offers.map((offer) => [moveOf(offer, 'offer')]);
  const said = new Map(messages.map(({ move, party, step, data }) => [`${move} ${party} ${step}`, data]));
  for (const { offer, party, step } of acceptances) {
    const data = said.get(`accept ${party} ${step}`);
    moves[offer]!.push(moveOf({ party, step, outcome: offers[offer]!.outcome, data }, 'accept'));
  }
  return moves.flat();
}
