import { CounterofferError, type Rng } from '@counteroffer/core';
import { invert, type Ufun } from '@counteroffer/preferences';
import { type Awkward, belongsTo, type Universe } from './awkward.ts';
import { drawUfun, type Risk } from './draw-ufun.ts';
import { type IssueSketch, type PartnerMove, type Sketch, ufunOf } from './sketch.ts';

const MOST_ATTEMPTS = 1000;
const LONGEST_SCRIPT = 40;

/** A scenario at random. `boldness` scales the odds of each awkward case; `issues` names the values to score. */
export function drawSketch(rng: Rng, universe: Universe, boldness = 1, issues?: readonly IssueSketch[]): Sketch {
  const { excluded, avoided, leastSteps = 1, mostSteps = Infinity } = universe;
  // With a stream of its own, turning on stepped issues leaves the other scenarios as they are.
  const luck = (name: Awkward) => (name === 'stepped' ? rng.stream(name) : rng).next();
  const risk: Risk = (name, odds) => !excluded.has(name) && !avoided?.has(name) && luck(name) < odds * boldness;
  // An excluded case can also come about by chance, as when a shift makes a utility negative.
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const ufun = universe.ufun ? null : drawUfun(rng, risk, universe, issues);
    const nSteps = risk('oneStep', 0.1) ? 1 : Math.max(leastSteps, Math.min(drawLength(rng), mostSteps));
    const nParties = risk('threeParties', 0.25) ? 3 : 2;
    const script = drawScript(rng, risk, ufunOf({ ufun }, universe), nSteps);
    const isTimed = risk('timeLimit', 0.1);
    const sketch = { ufun, nSteps, isTimed, party: rng.int(nParties), nParties, script, seed: rng.int(1000) };
    if (belongsTo(universe, sketch)) return sketch;
  }
  throw new CounterofferError(
    'invalid-option',
    'No scenario on this space is free of the cases that are turned off. Turn some on.',
  );
}

function drawLength(rng: Rng): number {
  const odds = rng.next();
  return odds < 0.025 ? 1000 : odds < 0.1 ? 100 : 2 + rng.int(odds < 0.5 ? 4 : 24);
}

/** A partner that wanders, concedes, retreats or holds out, and may fall silent, give in or walk away. */
function drawScript(rng: Rng, risk: Risk, ufun: Ufun, nSteps: number): PartnerMove[] {
  const length = Math.min(nSteps, LONGEST_SCRIPT);
  const inverter = invert(ufun);
  const wandering = Array.from({ length }, () => ufun.space.random(rng));
  const conceding = wandering
    .map((offer) => ({ offer, utility: ufun.evaluate(offer) }))
    .sort((a, b) => a.utility - b.utility)
    .map(({ offer }) => offer);
  // Offers that must be refused keep a session going to its deadline, where strategies give in.
  const refusable = wandering.filter((offer) => !ufun.isRational(offer));
  const nearMiss = inverter.highest(-Infinity, ufun.reservedValue - 2 * inverter.rounding) ?? inverter.worst();
  const holdouts = [[inverter.worst(), ...refusable], [inverter.worst()], [nearMiss]];
  // A long session is there for its last steps.
  if (nSteps > LONGEST_SCRIPT && rng.int(4) > 0) return rng.pick(holdouts);
  let script: PartnerMove[] = rng.pick([
    wandering,
    conceding,
    conceding.toReversed(),
    ...holdouts,
    [...conceding.slice(0, length >> 1), rng.pick([nearMiss, inverter.best(), inverter.worst()])],
  ]);
  if (risk('silentPartner', 0.15))
    script = rng.int(3) ? [...script, null].map((move) => (rng.int(2) ? move : null)) : [null];
  return rng.int(6) ? script : [...script.slice(0, 1 + rng.int(length)), rng.pick(['accept', 'end'] as const)];
}
