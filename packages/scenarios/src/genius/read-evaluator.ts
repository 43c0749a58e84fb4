import { show } from '@counteroffer/core/internal';
import { childOf, fileError, numberAttribute, type XmlElement } from '@counteroffer/files';
import { affineValue, piecewiseLinearValue } from '@counteroffer/preferences';
import { polyline } from '../reading/polyline.ts';
import type { DomainIssue } from './read-domain.ts';
import { boundsOf, keyword } from './structure.ts';

type NumericScore = (value: number) => number;

/** How a profile scores an integer or real issue. */
export function readEvaluator(element: XmlElement, { issue, type }: DomainIssue): NumericScore {
  const evaluator = childOf(element, 'evaluator');
  if (!evaluator) {
    if (type === 'integer') return affineValue({ slope: 0 });
    throw fileError(element, `issue ${show(issue.name)} has no evaluator.`);
  }
  const read = (name: string) => numberAttribute(evaluator, name);
  const [min, max] = [issue.min!, issue.max!];

  if (type === 'integer' && (evaluator.attributes.has('slope') || !evaluator.attributes.has('parameter0'))) {
    // The line starts at the profile's own lower bound, which need not be the domain's.
    const bounds = boundsOf(element);
    const origin = bounds ? numberAttribute(bounds, 'lowerbound') : min;
    return clampedLine(read('offset'), read('slope'), origin, min, max);
  }
  switch (keyword(evaluator, 'ftype') ?? 'linear') {
    case 'linear':
      return clampedLine(read('parameter0'), read('parameter1'), 0, min, max);
    case 'constant':
      return affineValue({ slope: 0, bias: read('parameter0') });
    case 'triangular':
      return triangle(read('parameter0'), read('parameter2'), read('parameter1'));
    default:
      throw fileError(
        evaluator,
        `issue ${show(issue.name)} has the unknown ftype ${show(evaluator.attributes.get('ftype'))}. ` +
          'The ftypes are linear, constant and triangular.',
      );
  }
}

/** `offset + slope · (value − origin)`, kept within [0, 1], for values from `min` to `max`. */
function clampedLine(offset: number, slope: number, origin: number, min: number, max: number): NumericScore {
  const bends = [0, 1].map((level) => origin + (level - offset) / slope).filter((bend) => bend > min && bend < max);
  const knots = [...new Set([min, ...bends, max])].sort((a, b) => a - b);
  return piecewiseLinearValue(knots.map((knot) => [knot, Math.min(1, Math.max(0, offset + slope * (knot - origin)))]));
}

/** With the peak at an end or outside, the score jumps. */
function triangle(start: number, peak: number, end: number): NumericScore {
  const score = (value: number) => {
    if (value < start) return 0;
    if (value < peak) return (value - start) / (peak - start);
    return value < end ? 1 - (value - peak) / (end - peak) : 0;
  };
  return polyline(score, [start, peak, end]);
}
