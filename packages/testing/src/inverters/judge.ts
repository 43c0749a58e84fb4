import { CounterofferError } from '@counteroffer/core';
import type { Ufun } from '@counteroffer/preferences';
import { reversed } from '../scenarios/rescore.ts';
import type { Given, UfunSketch } from '../scenarios/sketch.ts';
import { ufunOf } from '../scenarios/sketch.ts';
import { build, Examination, type Factory } from './examination.ts';
import { Breach } from './laws.ts';

/**
 * The first law that the factory's inverter breaks on a ufun, if any. A thorough judgement also builds a second inverter
 * of that ufun, and one of another.
 */
export function judge(
  factory: Factory,
  sketch: UfunSketch | null,
  given: Given,
  isThorough: boolean,
): Breach | undefined {
  const ufun = ufunOf({ ufun: sketch }, given);
  return breachIn(() => {
    const examination = new Examination(factory, ufun);
    examination.checkAnswers();
    examination.checkSame('repeatable', 'when it is asked again');
    if (!isThorough) return;
    examination.checkSame('repeatable', 'once it is built again', build(factory, ufun));
    if (sketch === null || sketch.isNonlinear) return;
    checkNeighbour(factory, sketch, ufun);
    examination.checkSame('isolated', 'once an inverter of the opposite ufun has been built');
  });
}

/** What a built-in inverter throws for a ufun that it is not meant for. */
export function isRefusal({ query, cause }: Breach): boolean {
  return query === '' && cause instanceof CounterofferError && ['unsupported', 'too-large'].includes(cause.code);
}

/** The opposite ufun must fare no worse on the same space object than on an equal one that the factory has not seen. */
function checkNeighbour(factory: Factory, sketch: UfunSketch, { space }: Ufun): void {
  const breachOn = (given: Given) =>
    breachIn(() => new Examination(factory, ufunOf({ ufun: reversed(sketch) }, given)).checkAnswers());
  const breach = breachOn({ space });
  if (!breach || breachOn({})) return;
  const problem = `Once this inverter is built, one of the opposite ufun on the same space fails ${breach.query}.`;
  throw new Breach('isolated', '', `${problem} ${breach.message}`);
}

function breachIn(check: () => void): Breach | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    if (error instanceof Breach) return error;
    throw error;
  }
}
