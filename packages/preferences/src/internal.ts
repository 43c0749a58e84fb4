// For the other packages of the workspace; not published.
export { isRule } from './constraints/constraint.ts';
export { GroupedIssues } from './constraints/group-issues.ts';
export { allowedByAll, onPart, withoutConstraints } from './constraints/with-private-constraint.ts';
export { checkUfun } from './ufun.ts';
export { AdditiveValuation } from './ufuns/additive-valuation.ts';
export { HyperRectangleValuation } from './ufuns/hyper-rectangle-valuation.ts';
export { isCurve } from './values/curves.ts';
export { fromShape, turningPoints } from './values/shapes.ts';
