import type { Outcome } from '@counteroffer/core';
import { checkOptions, checkStrayOptions, show } from '@counteroffer/core/internal';
import { checkSignal } from '../mechanism/async-driver.ts';
import type { AsyncNegotiationOptions, SessionOptions } from '../mechanism/options.ts';
import { Session } from '../mechanism/session.ts';
import { partyLabel, SESSION_OPTIONS, settingsOf } from '../mechanism/settings.ts';
import { type Facts, isSameData } from './checkpoint.ts';
import { isNearNumbers } from './equivalence.ts';
import { factsOfRules, factsOfSeat, fingerprintOfArithmetic, fitsSpace, fitsUfun, LATER_RULES } from './fingerprint.ts';
import { type CheckpointSource, readCheckpoint } from './read-checkpoint.ts';
import { misfit, Replay } from './replay.ts';
import { countJoins } from './save.ts';

/**
 * Takes up a saved session. The options are those that it was made with, and `parties` also lists any who joined
 * later. Its strategies play the past again, and a checkpoint is refused unless they make the same moves, but for
 * what the last digits of another engine's arithmetic explain.
 */
export function resumeSession<O extends Outcome>(checkpoint: CheckpointSource, options: SessionOptions<O>): Session<O> {
  checkStrayOptions('resumeSession', arguments, 2);
  return new Session(replayOf(checkpoint, options).run());
}

/** As `resumeSession`, for negotiators that answer with promises. They too are asked for their past moves again. */
export async function resumeSessionAsync<O extends Outcome>(
  checkpoint: CheckpointSource,
  options: AsyncNegotiationOptions<O>,
): Promise<Session<O>> {
  checkStrayOptions('resumeSessionAsync', arguments, 2);
  checkOptions('A negotiation', options, [...SESSION_OPTIONS, 'signal']);
  const { signal, ...rest } = options;
  checkSignal(signal);
  return new Session(await replayOf(checkpoint, rest).runAsync(signal));
}

function replayOf<O extends Outcome>(source: CheckpointSource, options: SessionOptions<O>): Replay<O> {
  const checkpoint = readCheckpoint(source);
  const settings = settingsOf(options, countJoins(checkpoint.log));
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
  const history = { ...checkpoint, isForeign: checkpoint.arithmetic !== fingerprintOfArithmetic() };
  return new Replay(checkpoint.version === 1 ? { ...settings, expectedSteps: Infinity } : settings, history);
}

function compare(saved: Facts, given: Facts, label: (name: string) => string): void {
  for (const [name, fact] of Object.entries(given)) {
    if (isSameData(saved[name], fact, isNearNumbers)) continue;
    const [then, now] = [saved[name], fact].map((value) => (value === null ? 'not set' : show(value)));
    throw misfit(`${label(name)} was ${then}, and is ${now} now`);
  }
}
