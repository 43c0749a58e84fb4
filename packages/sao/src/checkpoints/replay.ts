import { CounterofferError, type Outcome } from '@counteroffer/core';
import { isRecord, messageOf, show } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { isList } from '@counteroffer/outcomes/internal';
import type { Ufun } from '@counteroffer/preferences';
import { driveAsync } from '../mechanism/async-driver.ts';
import { checkUfunChange } from '../mechanism/changes.ts';
import { checkMove, checkProposal, checkResponse } from '../mechanism/moves.ts';
import type { MoveWithData } from '../mechanism/negotiator.ts';
import { refuseOutside } from '../mechanism/outside.ts';
import type { Interruption } from '../mechanism/protocol.ts';
import { OPTIONLESS } from '../mechanism/seat-hooks.ts';
import { partyLabel, type Seat, type Settings } from '../mechanism/settings.ts';
import type { TalkingProposal, TalkingResponse } from '../mechanism/with-data.ts';
import { isSameData, type LogEntry } from './checkpoint.ts';
import { isNearAnswer, isTie } from './equivalence.ts';
import { isRejectionWithData, Recorder } from './recorder.ts';
import { countJoins, type History } from './save.ts';

/**
 * Brings new negotiators to where saved ones were, by playing a log again on its own clock readings and holding every
 * answer to the saved one. The observer hears none of it.
 */
export class Replay<O extends Outcome> {
  readonly #recorder: Recorder<O>;
  readonly #history: History;
  readonly #seats: readonly Seat<O>[];
  readonly #laterUfuns: readonly Ufun<O>[];
  readonly #onEvent: Settings<O>['onEvent'];
  #nVerified = 0;

  /** The settings' seats include those who join in the course of the history. */
  constructor(settings: Settings<O>, history: History, laterUfuns: readonly Ufun<O>[]) {
    const seats = settings.seats.slice(0, settings.seats.length - countJoins(history.log));
    if (seats.length < 2) throw misfit('it starts with fewer than two parties');
    this.#recorder = new Recorder({ ...settings, seats, onEvent: undefined });
    if (this.#recorder.log === undefined) throw misfit("a party is a controller's seat");
    this.#recorder.isForeign = history.isForeign;
    this.#history = history;
    this.#seats = settings.seats;
    this.#laterUfuns = laterUfuns;
    this.#onEvent = settings.onEvent;
  }

  run(): Recorder<O> {
    for (const entry of this.#history.log) {
      this.#prepare(entry);
      let thrown: unknown;
      try {
        if (entry.action === 'turn') this.#recorder.turn();
        else this.#repeat(entry);
      } catch (cause) {
        thrown = cause;
      }
      this.#verify(entry, thrown);
    }
    return this.#goLive();
  }

  async runAsync(signal: AbortSignal | undefined): Promise<Recorder<O>> {
    const entries = this.#history.log.values();
    const next = async () => {
      const { value: entry } = entries.next();
      if (entry === undefined || signal?.aborted) return false;
      this.#prepare(entry);
      let thrown: unknown;
      try {
        if (entry.action === 'open' || entry.action === 'play') await this.#recorder.setUp();
        if (entry.action === 'turn') await this.#recorder.turnAsync();
        else this.#repeat(entry);
      } catch (cause) {
        thrown = cause;
      }
      if (!signal?.aborted) this.#verify(entry, thrown);
      return true;
    };
    await driveAsync(next, () => this.#recorder.stop('cancelled'), signal);
    return this.#goLive();
  }

  #prepare(entry: LogEntry): void {
    const { stopwatch, runner } = this.#recorder;
    if (runner.protocol.reason !== undefined) throw this.#refuse(`the session is over before its step ${entry.step}`);
    stopwatch.script = entry.clock;
    runner.amend = (answer, nth) => this.#amended(answer, entry.answers[nth]);
    if (entry.action === 'turn') refuseOutside(this.#seats[runner.protocol.party]!, runner.protocol.party);
  }

  /** The saved answer, if arithmetic explains how this one differs from it; so the past stays as it was played. */
  #amended<A extends TalkingResponse | TalkingProposal<O>>(answer: A, saved: unknown): A {
    if (isSameData(answer, saved)) return answer;
    const { protocol, settings } = this.#recorder.runner;
    const { ufun, strategy } = protocol.roster.seats[protocol.party]!;
    try {
      const isResponse = protocol.phase === 'respond';
      const past = isResponse ? checkResponse(saved) : checkProposal(respelt(saved, settings.space), settings.space);
      if (isNearAnswer(answer, past)) return past as A;
      if (!this.#history.isForeign) return answer;
      const isTipped =
        OPTIONLESS in strategy ||
        (!isResponse && isTie(ufun, answer as TalkingProposal<O>, past as TalkingProposal<O>));
      return isTipped ? (past as A) : answer;
    } catch {
      // What was saved is no move here, or the ufun cannot judge it. That is a misfit, and no fault of the negotiator.
      return answer;
    }
  }

  #repeat({ action, party, clock, given, answers }: LogEntry): void {
    const recorder = this.#recorder;
    const { protocol, settings } = recorder.runner;
    if (action === 'open') recorder.open();
    else if (action === 'play')
      recorder.play(checkMove(respelt(given, settings.space), settings.space, protocol.phase === 'respond'));
    else if (action === 'join') recorder.join(this.#seats[protocol.roster.seats.length]!);
    else if (action === 'setUfun') this.#setUfun(party, this.#laterUfuns[recorder.laterUfuns.length]!);
    else if (action === 'stop') recorder.stop(given as Interruption, clock[0], this.#rejectionIn(answers));
    else if (protocol.roster.order.includes(party)) recorder.leave(party);
  }

  #rejectionIn([answer]: LogEntry['answers']): MoveWithData | undefined {
    const isPossible = this.#recorder.runner.protocol.phase === 'respond' && isRejectionWithData(answer);
    return isPossible ? (checkResponse(answer) as MoveWithData) : undefined;
  }

  #setUfun(party: number, ufun: Ufun<O>): void {
    const { protocol, negotiators } = this.#recorder.runner;
    checkUfunChange(party, ufun, protocol, negotiators);
    this.#recorder.setUfun(party, ufun);
  }

  /** What was thrown is no misfit if the saved session had the same fault. */
  #verify(saved: LogEntry, thrown?: unknown): void {
    const played = this.#recorder.log?.[this.#nVerified++];
    const isSame = (['action', 'step', 'party', 'clock', 'answers'] as const).every((field) =>
      isSameData(played?.[field], saved[field]),
    );
    if (isSame) return;
    const who = `party ${partyLabel(this.#seats[saved.party] ?? {}, saved.party)}`;
    if (thrown !== undefined) throw this.#refuse(`step ${saved.step} fails now: ${messageOf(thrown)}`, thrown);
    if (played === undefined || isSameData(played.answers, saved.answers)) {
      throw this.#refuse(`the ${show(saved.action)} of ${who} in step ${saved.step} cannot have happened`);
    }
    const [now, then] = [played, saved].map(({ answers }) => answers.map((answer) => show(answer)).join(' and '));
    throw this.#refuse(
      `in step ${saved.step}, ${who} now answers ${now || 'nothing'}, where it had answered ${then || 'nothing'}. ` +
        'A strategy needs the same options as before, and must take its random draws from its rng' +
        (this.#history.isForeign
          ? '. If that holds, resume it on the version of Node or other engine that saved it'
          : ''),
    );
  }

  /** The negotiators that were set up hear of an end, as they always do. */
  #refuse(problem: string, cause?: unknown): CounterofferError {
    this.#recorder.stop('cancelled');
    return misfit(problem.replace(/\.$/, ''), cause);
  }

  #goLive(): Recorder<O> {
    const { stopwatch, runner } = this.#recorder;
    const { step, elapsed } = this.#history;
    if (runner.protocol.step !== step) throw this.#refuse(`its log leads to step ${runner.protocol.step}, not ${step}`);
    stopwatch.script = undefined;
    runner.amend = undefined;
    stopwatch.pauseAt(elapsed);
    runner.observe(this.#onEvent);
    return this.#recorder;
  }
}

/** A saved move with its names and values spelt as the space spells them. */
function respelt(move: unknown, space: OutcomeSpace): unknown {
  if (!isRecord(move) || space.contains(move)) return move;
  if (isRecord(move.outcome)) return { ...move, outcome: respelt(move.outcome, space) };
  return Object.fromEntries(
    Object.entries(move).map(([name, value]) => {
      const issue = space.issues.find((known) => isSameData(known.name, name));
      const values = issue !== undefined && isList(issue) ? issue.values : [];
      return [issue?.name ?? name, values.find((known) => isSameData(known, value)) ?? value];
    }),
  );
}

export function misfit(problem: string, cause?: unknown): CounterofferError {
  const options = cause === undefined ? undefined : { cause };
  return new CounterofferError('invalid-option', `The checkpoint does not fit: ${problem}.`, options);
}
