import { CounterofferError } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import type { Strategy } from '@counteroffer/sao';
import { type Procedure, together } from '../play/drive.ts';
import type { Trace } from '../play/trace.ts';
import { type Awkward, awkwardIn } from '../scenarios/awkward.ts';
import { plainerFailures } from '../scenarios/shrink-failure.ts';
import type { Sketch } from '../scenarios/sketch.ts';
import { type Breach, isElusive } from './breach.ts';
import type { CheckSettings } from './options.ts';
import { isProbe, type Replay } from './replay.ts';
import { allBatches, batches, replayed, sketchOfRun } from './runs.ts';
import { Trial } from './trial.ts';

export interface Finding {
  readonly sketch: Sketch;
  readonly breach: Breach;
  readonly replay: Replay;
  /** How many of the scenarios break that law, and what is awkward in every one of them. */
  readonly survey?: { readonly count: number; readonly of: number; readonly common: readonly Awkward[] };
}

interface Tried {
  readonly run: number;
  readonly sketch: Sketch;
  readonly trace: Trace;
  readonly breach: Breach | undefined;
}

const REVISITED_RUNS = 40;
const MOST_SHRINK_TRIES = 1000;
/** With this many failures, what they have in common is no accident. */
const SURVEY_FAILURES = 25;
/** A check that plays a smaller share of its scenarios shows too little to pass. */
const LEAST_PLAYED = 0.1;

/** Looks for a scenario in which the strategy breaks a law, and shrinks it. */
export function* search(strategy: Strategy, settings: CheckSettings): Procedure<Finding | undefined> {
  const trial = new Trial(strategy, settings);
  const { replay } = settings;
  if (replay) {
    const sketch = replayed(replay, settings);
    const { breach } = yield* trial.judge(replay.run, sketch);
    checkEnoughPlayed(strategy, trial, 1);
    return breach && { sketch, breach, replay };
  }
  const failed = yield* firstFailure(strategy, trial, settings);
  return failed && (yield* explain(failed, failed.breach!, trial, settings));
}

export function* firstFailure(strategy: Strategy, trial: Trial, settings: CheckSettings): Procedure<Tried | undefined> {
  const earliest: Tried[] = [];
  for (const runs of allBatches(settings)) {
    const tried = yield* tryRuns(runs, trial, settings);
    const failed = tried.find(({ breach }) => breach);
    if (failed) return failed;
    if (earliest.length < REVISITED_RUNS && !isProbe(runs[0]!)) earliest.push(...tried);
  }
  checkEnoughPlayed(strategy, trial, settings.runs);
  const breaches = yield* together(earliest.map(({ sketch, trace }) => trial.sameness.revisit(sketch, trace)));
  const at = breaches.findIndex(Boolean);
  return at < 0 ? undefined : { ...earliest[at]!, breach: breaches[at] };
}

function checkEnoughPlayed({ name }: Strategy, { refusals }: Trial, runs: number): void {
  if (runs - refusals.length >= LEAST_PLAYED * runs) return;
  const [cause] = refusals;
  const problem = `Strategy ${show(name)} refuses ${refusals.length} of ${runs} scenarios, so too few were checked.`;
  const mend = 'Pass a { space } or a { ufun } that it can play, or turn off the { cases } that it cannot.';
  throw new CounterofferError('failed-check', `${problem} The first refusal: ${cause!.message}\n${mend}`, { cause });
}

function* tryRuns(runs: readonly number[], trial: Trial, settings: CheckSettings, known?: Breach): Procedure<Tried[]> {
  const sketches = runs.map((run) => sketchOfRun(run, settings));
  const verdicts = yield* together(sketches.map((sketch, at) => trial.judge(runs[at]!, sketch, known)));
  return verdicts.map((verdict, at) => ({ ...verdict, run: runs[at]!, sketch: sketches[at]! }));
}

/** Gathers more failures of the same law, shrinks the least awkward, and notes what they all have in common. */
function* explain(first: Tried, breach: Breach, trial: Trial, settings: CheckSettings): Procedure<Finding> {
  const found = { sketch: first.sketch, breach, replay: { run: first.run, path: [] } };
  if (isProbe(first.run)) return yield* shrink(found, trial, settings);
  // A strategy has only one first ufun, so no other scenario can show this.
  if (breach.law === 'noStaleUfun' && !breach.isOwn) return found;
  const failures = [{ ...first, breach }];
  let of = first.run + 1;
  for (const runs of isElusive(breach) ? [] : batches(of, settings)) {
    if (failures.length >= SURVEY_FAILURES) break;
    for (const tried of yield* tryRuns(runs, trial, settings, breach)) {
      if (tried.breach?.law === breach.law) failures.push({ ...tried, breach: tried.breach });
    }
    of += runs.length;
  }
  const awkwardness = failures.map(({ sketch }) => awkwardIn(sketch, settings));
  const counts = awkwardness.map(({ length }) => length);
  const plainest = failures[counts.indexOf(Math.min(...counts))]!;
  const smallest = yield* shrink(
    { sketch: plainest.sketch, breach: plainest.breach, replay: { run: plainest.run, path: [] } },
    trial,
    settings,
  );
  if (isElusive(breach)) return smallest;
  const common = awkwardIn(smallest.sketch, settings).filter((name) =>
    awkwardness.every((names) => names.includes(name)),
  );
  return { ...smallest, survey: { count: failures.length, of, common } };
}

function* shrink(found: Finding, trial: Trial, settings: CheckSettings): Procedure<Finding> {
  let smallest = found;
  let tries = 0;
  for (let last: Finding | undefined; last !== smallest; ) {
    last = smallest;
    let choice = 0;
    for (const sketch of plainerFailures(last.sketch, settings)) {
      if (++tries > MOST_SHRINK_TRIES) break;
      const { breach } = yield* trial.judge(found.replay.run, sketch, found.breach);
      if (breach && (breach.law === found.breach.law || (isElusive(breach) && isElusive(found.breach)))) {
        smallest = { sketch, breach, replay: { run: found.replay.run, path: [...last.replay.path, choice] } };
        break;
      }
      choice++;
    }
  }
  return smallest;
}
