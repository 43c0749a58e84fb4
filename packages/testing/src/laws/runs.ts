import { createRng } from '@counteroffer/core';
import { drawSketch } from '../scenarios/draw.ts';
import { drawProbe } from '../scenarios/draw-probe.ts';
import { plainerFailures } from '../scenarios/shrink-failure.ts';
import type { Sketch } from '../scenarios/sketch.ts';
import { isOptional } from './names.ts';
import type { CheckSettings } from './options.ts';
import { isProbe, type Replay, showReplay, staleReplay } from './replay.ts';
import { enlarged } from './strict/stale-ufun.ts';

// Which scenario each run of a check tries.

/** A leak may show only once, in a strategy's first sessions, and then cannot be shrunk. So those are small already. */
const FIRST_SKETCH: Sketch = {
  ufun: {
    issues: [
      { name: 'a', kind: 'categorical', points: [0, 0.2, 0.4, 0.6, 0.8, 1].map((score, at) => [`a${at + 1}`, score]) },
    ],
    isNonlinear: false,
    reservedValue: 0.1,
    discount: null,
  },
  script: ['a1', 'a1', 'a2', 'a1', 'a3', 'a4'].map((a) => ({ a })),
  nSteps: 8,
  isTimed: false,
  party: 0,
  nParties: 2,
  seed: 0,
};
/** For the same reason, awkward scenarios, in which there is little to choose, come later. */
const ORDINARY_RUNS = 10;

const RUNS_TO_A_PROBE = 5;
const FEWEST_PROBES = 12;

/** The numbers of the runs from `first` on. Run 0 is on its own, so that it meets a strategy with no past. */
export function* batches(first: number, { runs, batchSize }: CheckSettings): Generator<number[]> {
  for (let start = first; start < runs; ) {
    const length = Math.min(start === 0 ? 1 : batchSize, runs - start);
    yield Array.from({ length }, (_, at) => start + at);
    start += length;
  }
}

/** The ordinary runs, with probes among them if an optional law is on. */
export function* allBatches(settings: CheckSettings): Generator<number[]> {
  const hasProbes = [...settings.builtInLaws].some(isOptional);
  const total = hasProbes ? Math.max(FEWEST_PROBES, Math.ceil(settings.runs / RUNS_TO_A_PROBE)) : 0;
  let done = 0;
  for (const runs of batches(0, settings)) {
    yield runs;
    const due = Math.floor((total * (runs.at(-1)! + 1)) / settings.runs);
    if (due > done) yield Array.from({ length: due - done }, (_, at) => -(done + at + 1));
    done = due;
  }
}

export function sketchOfRun(run: number, settings: CheckSettings): Sketch {
  const drawn = draw(run, settings);
  const sketch = run === 0 && settings.builtInLaws.has('noStaleUfun') ? enlarged(drawn, settings) : drawn;
  return settings.showUfuns ? { ...sketch, partnerSeed: run } : sketch;
}

function draw(run: number, settings: CheckSettings): Sketch {
  if (run === 0 && !settings.space && !settings.ufun) return FIRST_SKETCH;
  const rng = createRng(settings.seed).stream(run);
  if (isProbe(run)) return drawProbe(rng, settings, run % 3 === 0);
  // Every third run is bolder, so that awkward cases meet.
  return drawSketch(rng, settings, run < ORDINARY_RUNS ? 0 : run % 3 === 0 ? 2.5 : 1);
}

export function replayed(replay: Replay, settings: CheckSettings): Sketch {
  return replay.path.reduce(
    (sketch, choice) => {
      let at = 0;
      for (const simpler of plainerFailures(sketch, settings)) if (at++ === choice) return simpler;
      throw staleReplay(showReplay(replay));
    },
    sketchOfRun(replay.run, settings),
  );
}
