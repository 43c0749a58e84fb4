export { acceptLast } from './accept-last.ts';
export {
  type AcceptCombiOptions,
  type AcceptNextOptions,
  acceptAbove,
  acceptAfter,
  acceptCombi,
  acceptNext,
} from './acceptance.ts';
export { composeStrategy, type StrategyParts } from './compose.ts';
export { allOf, anyOf, not, withProbability } from './conditions.ts';
export { type Curve, type CurveName, exponentialCurve } from './curves.ts';
export { type OfferHistory, offerHistory, type PastOffer } from './history.ts';
export { type ModelAccuracy, type ModelAccuracyOptions, modelAccuracy } from './models/accuracy.ts';
export { bayesianModel } from './models/bayesian.ts';
export type { ConcessionCurve } from './models/concession-curve.ts';
export { frequencyModel } from './models/frequency.ts';
export type { OpponentModel, PartnerEstimate } from './models/model.ts';
export { type ReservedValueEstimate, reservedValueModel } from './models/reserved-value.ts';
export { zeroSumModel } from './models/zero-sum.ts';
export { offerAbove, offerRandom } from './offering.ts';
export type { Condition, OfferingPolicy, OfferObserver, OfferSelector, Part, PartContext, Target } from './part.ts';
export { type AcceptOverWaitingOptions, acceptOverWaiting } from './prospects/accept-over-waiting.ts';
export { type ClosingTargetOptions, closingTarget } from './prospects/closing-target.ts';
export { pickLikeliest } from './prospects/pick-likeliest.ts';
export {
  type PickFollowingOptions,
  type PickNearestOptions,
  pickFollowing,
  pickNearest,
} from './selectors/by-distance.ts';
export { pickForPartner } from './selectors/by-model.ts';
export { pickInTurn, pickRandom, pickWorst } from './selectors/by-utility.ts';
export { type HybridOptions, hybridTarget } from './targets/hybrid.ts';
export { type NashTargetOptions, nashTarget } from './targets/nash.ts';
export { type TimeTargetOptions, timeTarget } from './targets/time.ts';
export { type TitForTatOptions, titForTatTarget } from './targets/tit-for-tat.ts';
export { topFractionTarget } from './targets/top-fraction.ts';
