import { invert, type Ufun } from '@counteroffer/preferences';
import type { Procedure } from '../../play/drive.ts';
import { showMove, showNumber } from '../../play/text.ts';
import type { PlayedMove, Trace } from '../../play/trace.ts';
import type { Sketch } from '../../scenarios/sketch.ts';
import type { Breach } from '../breach.ts';
import type { Law } from '../names.ts';
import { meanOf } from './demands.ts';
import { hasRoom, isHabit, type Probe, type ProbeLaw } from './probe.ts';

// The laws on how a strategy concedes to a partner that repeats one offer. Levels run from 0, for the least rational
// utility, to 1 for the best.

/** Gives the move that shows a fault, if there is one. */
type Finder = (trace: Trace, nSteps: number) => PlayedMove | undefined;

const FEWEST_STEPS = 50;
/** The share of the steps that make the opening. */
const OPENING = 0.1;
const LOW = 0.1;
const MIDDLE = 0.5;
const STEEP_RISE = 0.4;

/** It neither starts at the bottom, nor starts low and climbs. */
export const opensHigh: ProbeLaw = (probe) =>
  habitOf(
    'opensHigh',
    probe,
    lowOpening,
    'A target should start high and fall as state.relativeTime goes from 0 to 1.',
  );

/** It does not take the least that it can bear at the start. */
export const holdsOut: ProbeLaw = (probe) =>
  habitOf('holdsOut', probe, earlySurrender, 'Compare an offer with the target, not only with no deal.');

/** Its offers are not all its best, to the end of a session that finds no deal. */
export const concedes: ProbeLaw = (probe) =>
  habitOf('concedes', probe, lastOfFirmOffers, 'Lower a target with time, and offer worstIn([target, Infinity]).');

function* habitOf(law: Law, probe: Probe, find: Finder, mend: string): Procedure<Breach | undefined> {
  const { sketch, trace, player } = probe;
  const { nSteps } = sketch;
  const move = sketch.script.length === 1 && nSteps >= FEWEST_STEPS && hasRoom(trace) && find(trace, nSteps);
  const showsIn = function* (nearby: Sketch): Procedure<boolean> {
    return find(yield* player.trace(nearby), nSteps) !== undefined;
  };
  if (!move || !(yield* isHabit(probe, showsIn))) return undefined;
  const [floor, max] = [0, 1].map((level) => showNumber(utilityAt(trace.ufun, level)));
  const problem =
    `In step ${move.state.step} of ${nSteps}, against a partner that has conceded nothing, it ${showMove(move)}, ` +
    `which is worth ${showNumber(move.utility!)}. Its rational utilities run from ${floor} to ${max}.`;
  return { law, problem, mend, trace, at: trace.moves.indexOf(move) };
}

function lowOpening(trace: Trace, nSteps: number): PlayedMove | undefined {
  const { ufun } = trace;
  // The very first offer is often a fixed one.
  const [opening, close] = [offersIn(trace, 1, OPENING * nSteps), offersIn(trace, (2 * nSteps) / 3, nSteps)];
  const [first, last] = [opening, close].map((offers) => meanOf(offers.map((move) => levelOf(ufun, move))));
  // A strategy that rounds its target down needs an outcome just above the low ones, to have a choice.
  const isAtBottom = first! < LOW && hasOutcomeIn(ufun, LOW, 2 * LOW);
  const climbs = first! < MIDDLE && close.length > 0 && last! > first! + STEEP_RISE;
  return isAtBottom || climbs ? opening[0] : undefined;
}

function earlySurrender({ ufun, ownMoves }: Trace, nSteps: number): PlayedMove | undefined {
  const move = ownMoves.find(({ action }) => action === 'accept');
  return move && move.state.step < OPENING * nSteps && levelOf(ufun, move) < LOW ? move : undefined;
}

function lastOfFirmOffers(trace: Trace, nSteps: number): PlayedMove | undefined {
  const { ufun, result } = trace;
  const offers = offersIn(trace, 0, nSteps);
  const isFirm = result.status === 'timedOut' && offers.every((move) => levelOf(ufun, move) > 1 - 1e-6);
  return isFirm && hasOutcomeIn(ufun, 1 - LOW, 1 - LOW / 10) ? offers.at(-1) : undefined;
}

function offersIn({ ownMoves }: Trace, from: number, to: number): PlayedMove[] {
  return ownMoves.filter(({ action, state }) => action === 'offer' && state.step >= from && state.step < to);
}

function hasOutcomeIn(ufun: Ufun, low: number, high: number): boolean {
  return invert(ufun).worstIn([utilityAt(ufun, low), utilityAt(ufun, high)]) !== null;
}

function utilityAt(ufun: Ufun, level: number): number {
  const floor = Math.max(invert(ufun).min(), ufun.reservedValue);
  return floor + level * Math.max(invert(ufun).max() - floor, 0);
}

function levelOf(ufun: Ufun, { utility }: PlayedMove): number {
  const floor = utilityAt(ufun, 0);
  return (utility! - floor) / (utilityAt(ufun, 1) - floor);
}
