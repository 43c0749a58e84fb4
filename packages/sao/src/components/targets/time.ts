import { checkNumber, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import { ConcessionRange } from '../concession-range.ts';
import { type Curve, resolveCurve } from '../curves.ts';
import type { Target } from '../part.ts';

/** The curve along which a `timeTarget` falls, and where it starts. */
export interface TimeTargetOptions {
  /** How the target falls with time. Default: 'boulware'. */
  readonly curve?: Curve;
  /** Where the curve starts, as a share of the way from the reserved value to the best outcome. Default: 1. */
  readonly maxAspiration?: number;
  /** How far, in utility, the target lies below the curve; at most a tenth of its range. Default: 1e-4. */
  readonly tolerance?: number;
}

/** A target that falls along a curve, from the best utility at the start to the reserved value at the deadline. */
export function timeTarget(options: TimeTargetOptions = {}): Target {
  checkStrayOptions('timeTarget', arguments, 1);
  checkOptions('timeTarget', options, ['curve', 'maxAspiration', 'tolerance']);
  return curveTarget('timeTarget', options);
}

/** As `timeTarget`, with errors that name the owner's options. */
export function curveTarget(owner: string, options: TimeTargetOptions, curveOption = 'curve'): Target {
  const level = resolveCurve(`${owner}: ${curveOption}`, options.curve ?? 'boulware');
  const maxAspiration = checkNumber(`${owner}: maxAspiration`, options.maxAspiration ?? 1, { min: 0 });
  const tolerance = checkNumber(`${owner}: tolerance`, options.tolerance ?? 1e-4, { min: 0 });
  return {
    create(context) {
      const room = new ConcessionRange(context);
      const slack = tolerance > 0 ? Math.min(tolerance / (room.high - room.low), 0.1) : 0;
      return (state) => room.utilityAt(maxAspiration * level(state.relativeTime) - slack);
    },
  };
}
