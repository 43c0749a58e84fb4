import type { Outcome } from '@counteroffer/core';
import { checkOptions, checkStrayOptions, counted, invalidOption, show } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import { checkUfun } from '@counteroffer/preferences/internal';
import { type Facts, isSameData } from '../checkpoints/checkpoint.ts';
import { isNearNumbers } from '../checkpoints/equivalence.ts';
import {
  factsOfRules,
  factsOfSeat,
  fingerprintOfArithmetic,
  fitsSpace,
  fitsUfun,
  LATER_RULES,
} from '../checkpoints/fingerprint.ts';
import { type CheckpointSource, readCheckpoint } from '../checkpoints/read-checkpoint.ts';
import { misfit, Replay } from '../checkpoints/replay.ts';
import { countJoins } from '../checkpoints/save.ts';
import { checkSignal } from '../mechanism/async-driver.ts';
import type { Data } from '../mechanism/data.ts';
import type { AbortOptions, SessionOptions } from '../mechanism/options.ts';
import { partyLabel, SESSION_OPTIONS, settingsOf } from '../mechanism/settings.ts';
import { Session } from './session.ts';

/** The options that a session was made with, and what it was given later. */
export interface ResumeOptions<O extends Outcome = Outcome, D = Data> extends SessionOptions<O, D> {
  /** The ufuns that `session.setUfun` had been given, in that order. */
  readonly laterUfuns?: readonly Ufun<NoInfer<O>>[];
}

/**
 * Takes up a saved session. The options are those that it was made with, and `parties` also lists any who joined
 * later. Its strategies play the past again, and a checkpoint is refused unless they make the same moves, but for
 * what the last digits of another engine's arithmetic explain.
 */
export function resumeSession<O extends Outcome, D extends Data = Data>(
  checkpoint: CheckpointSource,
  options: ResumeOptions<O, D>,
): Session<O, D>;
export function resumeSession<O extends Outcome>(checkpoint: CheckpointSource, options: ResumeOptions<O>): Session<O> {
  checkStrayOptions('resumeSession', arguments, 2);
  return new Session(replayOf(checkpoint, options).run());
}

/** As `resumeSession`, for negotiators that answer with promises. They too are asked for their past moves again. */
export function resumeSessionAsync<O extends Outcome, D extends Data = Data>(
  checkpoint: CheckpointSource,
  options: ResumeOptions<O, D> & AbortOptions,
): Promise<Session<O, D>>;
export async function resumeSessionAsync<O extends Outcome>(
  checkpoint: CheckpointSource,
  options: ResumeOptions<O> & AbortOptions,
): Promise<Session<O>> {
  checkStrayOptions('resumeSessionAsync', arguments, 2);
  checkOptions('A negotiation', options, [...SESSION_OPTIONS, 'laterUfuns', 'signal']);
  const { signal, ...rest } = options;
  checkSignal(signal);
  return new Session(await replayOf(checkpoint, rest).runAsync(signal));
}

function replayOf<O extends Outcome>(source: CheckpointSource, options: ResumeOptions<O>): Replay<O> {
  const checkpoint = readCheckpoint(source);
  checkOptions('A negotiation', options, [...SESSION_OPTIONS, 'laterUfuns']);
  const { laterUfuns = [], ...first } = options;
  const settings = settingsOf(first, countJoins(checkpoint.log));
  const { rules, space, seats } = settings;
  compare({ ...LATER_RULES, ...checkpoint.rules }, { ...LATER_RULES, ...factsOfRules(rules) }, (name) => name);
  if (!fitsSpace(checkpoint.space, space)) throw misfit('it was saved on another outcome space');
  if (checkpoint.parties.length !== seats.length) {
    throw misfit(`it has ${checkpoint.parties.length} parties, counting any who joined or left, not ${seats.length}`);
  }
  for (const [party, seat] of seats.entries()) {
    const saved = checkpoint.parties[party]!;
    const label = (name: string) => `the ${name} of party ${partyLabel(seat, party)}`;
    const { ufun: _, ...facts } = factsOfSeat(seat);
    compare({ inverter: null, ...saved }, { inverter: null, ...facts }, label);
    if (!fitsUfun(saved.ufun, seat.ufun)) throw misfit(`${label('ufun')} gives other utilities`);
  }
  compareLaterUfuns(checkpoint.laterUfuns ?? [], laterUfuns);
  const history = { ...checkpoint, isForeign: checkpoint.arithmetic !== fingerprintOfArithmetic() };
  const timeRule = checkpoint.version >= 3 ? checkpoint.timeRule : checkpoint.version;
  return new Replay(timeRule === 1 ? { ...settings, expectedSteps: Infinity } : settings, history, laterUfuns);
}

function compareLaterUfuns<O extends Outcome>(saved: readonly string[], given: readonly Ufun<O>[]): void {
  if (!Array.isArray(given)) throw invalidOption('laterUfuns', 'an array of ufuns', given);
  if (given.length !== saved.length) {
    throw misfit(`it has ${counted(saved.length, 'change')} of ufun, and laterUfuns lists ${given.length}`);
  }
  for (const [at, ufun] of given.entries()) {
    checkUfun(`laterUfuns[${at}]`, ufun);
    if (!fitsUfun(saved[at], ufun)) throw misfit(`laterUfuns[${at}] gives other utilities`);
  }
}

function compare(saved: Facts, given: Facts, label: (name: string) => string): void {
  for (const [name, fact] of Object.entries(given)) {
    if (isSameData(saved[name], fact, isNearNumbers)) continue;
    const [then, now] = [saved[name], fact].map((value) => (value === null ? 'not set' : show(value)));
    throw misfit(`${label(name)} was ${then}, and is ${now} now`);
  }
}
