import { CounterofferError, type Outcome } from '@counteroffer/core';
import { checkNumber, checkOptions } from '@counteroffer/core/internal';
import { isMoveWithData } from '../mechanism/with-data.ts';
import { type Checkpoint, FORMAT, type LogEntry, type Moment } from './checkpoint.ts';
import {
  factsOfRules,
  factsOfSeat,
  fingerprintOfArithmetic,
  fingerprintOfSpace,
  fingerprintOfUfun,
} from './fingerprint.ts';
import type { Recorder } from './recorder.ts';

const BETWEEN_TURNS: readonly LogEntry['action'][] = ['join', 'leave', 'setUfun'];

/** A session's past up to some moment. */
export type History = Pick<Checkpoint, 'step' | 'elapsed' | 'log'> & { readonly isForeign: boolean };

export function historyOf<O extends Outcome>(recorder: Recorder<O>, moment: Moment | undefined): History {
  const { stopwatch, runner, isForeign } = recorder;
  const log = recorder.entries();
  if (log === undefined) {
    throw new CounterofferError(
      'unsupported',
      "A session with a controller's seat cannot be saved or forked, since its moves depend on other sessions.",
    );
  }
  const { step, party, reason } = runner.protocol;
  const now = { step, elapsed: stopwatch.peek(), log, isForeign };
  if (moment === undefined) return now;

  checkOptions('The moment', moment, ['step', 'party']);
  checkNumber('The step', moment.step, { integer: true, min: 0, max: step });
  const isAt = (entry: Pick<LogEntry, 'action' | 'step' | 'party'>) =>
    entry.step === moment.step &&
    (moment.party === undefined || (entry.party === moment.party && !BETWEEN_TURNS.includes(entry.action)));
  const length = log.findIndex(isAt);
  if (length >= 0) {
    const past = log.slice(0, length);
    const elapsed = log[length]!.clock[0] ?? past.findLast(({ clock }) => clock.length > 0)?.clock.at(-1) ?? 0;
    return { step: moment.step, elapsed, log: past, isForeign };
  }
  if (isAt({ action: 'turn', step, party }) && (reason === undefined || moment.party === undefined)) return now;
  throw new CounterofferError('invalid-option', `Party ${moment.party} has had no turn in step ${moment.step}.`);
}

export function countJoins(log: readonly LogEntry[]): number {
  return log.filter(({ action }) => action === 'join').length;
}

export function checkpointOf<O extends Outcome>(recorder: Recorder<O>, moment: Moment | undefined): Checkpoint {
  const { step, elapsed, log, isForeign } = historyOf(recorder, moment);
  const { settings } = recorder.runner;
  const timeRule = settings.expectedSteps < Infinity ? 2 : 1;
  const nChanges = log.filter(({ action }) => action === 'setUfun').length;
  const hasMessages = log.some(({ given, answers }) => isMoveWithData(given) || answers.some(isMoveWithData));
  const version = hasMessages ? 4 : nChanges > 0 ? 3 : timeRule;
  return {
    format: FORMAT,
    version,
    step,
    elapsed,
    rules: factsOfRules(settings.rules),
    space: fingerprintOfSpace(settings.space),
    parties: recorder.seatsAsJoined.slice(0, settings.seats.length + countJoins(log)).map(factsOfSeat),
    ...(version >= 3 && { laterUfuns: recorder.laterUfuns.slice(0, nChanges).map(fingerprintOfUfun), timeRule }),
    ...(!isForeign && { arithmetic: fingerprintOfArithmetic() }),
    // A copy, so that editing a checkpoint cannot rewrite the session's past.
    log: JSON.parse(JSON.stringify(log)),
  };
}
