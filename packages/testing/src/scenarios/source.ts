import { isRecord, show } from '@counteroffer/core/internal';
import { indent, showKey, showOutcome } from '../play/text.ts';
import type { Universe } from './awkward.ts';
import { partnerSketchOf } from './partner-ufun.ts';
import {
  type DiscountSketch,
  endsOf,
  type Given,
  type IssueSketch,
  isRange,
  type PartnerMove,
  SECONDS_PER_TURN,
  type Sketch,
  seats,
  timeLimitOf,
  type UfunSketch,
  ufunOf,
} from './sketch.ts';

const WIDTH = 100;

/** The scenario as code that plays it. `strategy`, and a `space` or `ufun` that was given, are the user's. */
export function sourceOf(sketch: Sketch, given: Universe & { isAsync: boolean; showUfuns: boolean }): string {
  const { isAsync, showUfuns } = given;
  // A partner that shared the strategy's private constraint would fault on the offers that break it.
  const isConstrained = (given.ufun?.constraints.length ?? 0) > 0;
  const theirs = showUfuns || isConstrained ? 'ufun: partnerUfun' : 'ufun';
  const { ufun, isTimed, nSteps, seed } = sketch;
  const thinking = isTimed ? `, { clock, seconds: ${SECONDS_PER_TURN} }` : '';
  const parties = seats(
    sketch,
    '{ ufun, strategy }',
    `{ ${theirs}, strategy: partner }`,
    `{ ${theirs}, strategy: scripted(["accept"]) }`,
  );
  const rules = isTimed ? [`timeLimit: ${timeLimitOf(sketch)}`, 'clock'] : [`nSteps: ${nSteps}`];
  if (seed !== 0) rules.push(`seed: ${seed}`);
  if (showUfuns) rules.push('showUfuns: true');
  return [
    spaceSource(sketch, given),
    ufun && `const ufun = ${ufunSource(ufun)};`,
    showUfuns && `const partnerUfun = ${ufunSource(partnerSketchOf(sketch, given, ufunOf(sketch, given).space))};`,
    !showUfuns && isConstrained && 'const partnerUfun = constant(ufun.space, { utility: 0 });',
    isTimed && 'const clock = manualClock();',
    `const partner = scripted(${offersSource(sketch.script)}${thinking});`,
    `${isAsync ? 'await negotiateAsync' : 'negotiate'}(${record([...rules, `parties: ${list(parties)}`])});`,
  ]
    .filter(Boolean)
    .join('\n');
}

export function spaceSource({ ufun }: Sketch, given: Given): string | undefined {
  return ufun && !given.space ? `const space = outcomeSpace(${byIssue(ufun, issueSource)});` : undefined;
}

export function offersSource(moves: readonly PartnerMove[]): string {
  return list(moves.map((move) => (isRecord(move) ? showOutcome(move) : show(move))));
}

function issueSource(issue: IssueSketch): string {
  if (issue.step !== undefined) return `stepped(${[...endsOf(issue), issue.step].join(', ')})`;
  return `${issue.kind}(${isRange(issue) ? endsOf(issue).join(', ') : list(issue.points.map(([value]) => show(value)))})`;
}

export function ufunSource(ufun: UfunSketch): string {
  const options = [`values: ${byIssue(ufun, valueSource)}`];
  if (ufun.isNonlinear) options.push('aggregate: (scores) => Math.min(...Object.values(scores))');
  if (ufun.reservedValue > -Infinity) options.push(`reservedValue: ${ufun.reservedValue}`);
  const kind = ufun.isNonlinear ? 'nonlinearAggregation' : 'linearAdditive';
  return discountSource(`${kind}(space, ${record(options)})`, ufun.discount);
}

function valueSource(issue: IssueSketch): string {
  if (issue.points.every(([, score]) => score === 0) && issue.points.length !== 1) return '() => 0';
  if (isRange(issue)) return `piecewiseLinearValue(${list(issue.points.map((point) => `[${point.join(', ')}]`))})`;
  return record(issue.points.map(([value, score]) => `${showKey(String(value))}: ${score}`));
}

function discountSource(ufun: string, discount: DiscountSketch | null): string {
  if (discount === null) return ufun;
  const isLinear = discount.kind === 'linear';
  const options = [`${isLinear ? 'cost' : 'discount'}: ${discount.rate}`, `factor: ${show(discount.factor)}`];
  if (!discount.dynamicReservation) options.push('dynamicReservation: false');
  return enclose(`${isLinear ? 'linearDiscounted' : 'expDiscounted'}(`, [ufun, record(options)], ')');
}

function byIssue({ issues }: UfunSketch, source: (issue: IssueSketch) => string): string {
  return record(issues.map((issue) => `${showKey(issue.name)}: ${source(issue)}`));
}

function record(entries: readonly string[]): string {
  return enclose('{ ', entries, ' }');
}

function list(items: readonly string[]): string {
  return enclose('[', items, ']');
}

function enclose(open: string, items: readonly string[], close: string): string {
  const line = open + items.join(', ') + close;
  return line.length <= WIDTH ? line : `${open.trim()}\n${indent(items.join(',\n'))},\n${close.trim()}`;
}
