// What both forms of the party need in a turn: the time, the guard, and the prompt.
import type { Outcome } from '@counteroffer/core';
import { checkBoolean, checkSynchronous, invalidOption } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import type { NegotiatorContext, State } from '@counteroffer/sao';
import { ADDED_LENGTH, type Consultation, type Task } from '../calls/consultation.ts';
import type { PastMove } from '../prompts/history.ts';
import { utilityText } from '../prompts/preferences.ts';
import type { Scene } from '../prompts/prompts.ts';
import { describeClock, describeFloor, goesByClock } from '../prompts/time.ts';
import type { ChatMessage } from '../request.ts';
import type { Settings } from '../settings.ts';
import type { History } from './history.ts';

const ROLES = ['system', 'user', 'assistant'];
/** No line of the history is shorter, so a prompt shows no more moves than its length over this. */
const SHORTEST_LINE = 20;

/** What lasts through a session. */
export interface Seat {
  readonly settings: Settings;
  readonly context: NegotiatorContext;
  readonly history: History;
  readonly consultation: Consultation;
  ufun: Ufun;
}

export class Turn {
  readonly seat: Seat;
  readonly state: State;
  readonly #startedAt = performance.now();

  constructor(seat: Seat, state: State) {
    this.seat = seat;
    this.state = state;
    seat.history.catchUp(state);
    seat.consultation.beginTurn(state);
  }

  get scene(): Scene {
    const { settings, context, history, ufun } = this.seat;
    const { party, nSteps, timeLimit } = context;
    const room = settings.maxPromptLength - ADDED_LENGTH;
    const told = { party, nSteps, timeLimit, nParties: history.nParties, history: history.moves };
    return { ...told, ufun, state: this.state, instructions: settings.instructions, room };
  }

  get partnerWords(): string[] {
    return this.seat.history.partnerWords(Math.ceil(this.seat.settings.maxPromptLength / SHORTEST_LINE));
  }

  /** The state after the seconds that the model has taken, where those change what a deal is worth. */
  now(): State {
    const { ufun, context } = this.seat;
    if (!goesByClock(ufun, context)) return this.state;
    const elapsed = this.state.elapsed + (performance.now() - this.#startedAt) / 1000;
    const relativeTime = Math.min(1, Math.max(this.state.relativeTime, elapsed / context.timeLimit));
    return { ...this.state, elapsed, relativeTime };
  }

  /** Why the guard stops the outcome from being offered or accepted, if it does. */
  objection(outcome: Outcome, state: State): string | undefined {
    const { ufun, settings } = this.seat;
    const { guard } = settings;
    if (ufun.forbids(outcome)) return 'breaks a private constraint';
    if (guard === false) return undefined;
    if (!ufun.isRational(outcome, state)) {
      return `is worth ${utilityText(ufun, ufun.evaluate(outcome))}, which is less than ending without one`;
    }
    const label = 'The result of guard';
    const isAllowed = guard === true || checkBoolean(label, checkSynchronous(label, guard(outcome, { ufun, state })));
    return isAllowed ? undefined : 'is ruled out by the guard';
  }

  /**
   * Why the guard stops a model's offer or acceptance that the others have yet to answer, although it is rational now.
   * The party cannot take it back before its next turn, and a discount runs on.
   */
  laterObjection(outcome: Outcome): string | undefined {
    const { ufun, settings, context, history } = this.seat;
    if (settings.guard === false) return undefined;
    const now = this.now();
    // A step may be a single party's turn. The gap between its own turns shows whether it is.
    const gap = now.step - (history.moves.findLast(({ party }) => party === context.party)?.step ?? -Infinity);
    const step = Math.min(now.step + Math.min(gap, history.nParties - 1), context.nSteps - 1);
    const byRounds = context.timeLimit < Infinity ? 1 / (context.nSteps + 1) : now.relativeTime / (now.step + 1);
    const later = { ...now, step, relativeTime: Math.min(1, Math.max(now.relativeTime, (step + 1) * byRounds)) };
    if (step <= now.step || ufun.isRational(outcome, later)) return undefined;
    return `may close only in round ${step + 1}, and must then be worth ${utilityText(ufun, ufun.rationalFloor(later))}`;
  }

  ask<T>(task: Omit<Task<T>, 'clock'>, move?: PastMove): Promise<T> {
    const { settings, context, history, consultation, ufun } = this.seat;
    const { state } = this;
    const floor = task.task === 'move' && goesByClock(ufun, context) ? describeFloor(ufun, state) : '';
    const clock = `${describeClock(state, context)} ${floor}`.trim();
    if (settings.prompt === undefined) return consultation.ask({ ...task, clock });
    const { read: _, ...builtIn } = task;
    const own = settings.prompt({ ...builtIn, ufun, state, party: context.party, history: [...history.moves], move });
    return consultation.ask({ ...task, messages: checkPrompt(own), clock });
  }
}

function checkPrompt(prompt: string | readonly ChatMessage[]): ChatMessage[] {
  const label = 'The result of prompt';
  const messages: readonly ChatMessage[] =
    typeof prompt === 'string' ? [{ role: 'user', content: prompt }] : checkSynchronous(label, prompt);
  const isMessage = (it: ChatMessage) => ROLES.includes(it?.role) && typeof it.content === 'string';
  if (Array.isArray(messages) && messages.length > 0 && messages.every(isMessage)) {
    return messages.map(({ role, content }) => ({ role, content }));
  }
  throw invalidOption(label, 'text, or messages that each have a role and text as content', prompt);
}
