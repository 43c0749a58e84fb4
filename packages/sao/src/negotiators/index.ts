export { alwaysAccept, type RandomOffersOptions, randomOffers } from './baselines.ts';
export { type CatalogEntry, parseStrategy, type StrategyTraits, strategyCatalog } from './catalog.ts';
export { type DealmakerOptions, dealmaker } from './dealmaker/dealmaker.ts';
export { hybrid } from './hybrid.ts';
export { type LimitedOutcomesOptions, limitedOutcomes } from './limited-outcomes.ts';
export { micro } from './micro.ts';
export { type NaiveTitForTatOptions, naiveTitForTat } from './naive-tit-for-tat.ts';
export type { NameOption } from './name.ts';
export { type NiceTitForTatOptions, niceTitForTat } from './nice-tit-for-tat.ts';
export { type FollowingOptions, following, type OrientedOptions, oriented } from './oriented.ts';
export { paretoSeeker } from './pareto-seeker/pareto-seeker.ts';
export { type SparringHabit, sparringHabits } from './sparring/habits.ts';
export {
  type SparringFieldOptions,
  type SparringOptions,
  type SparringPartner,
  sparring,
  sparringField,
} from './sparring/sparring.ts';
export { aspiration, type TimeBasedOptions, timeBased } from './time-based.ts';
export { type TopFractionOptions, topFraction } from './top-fraction.ts';
export { tough } from './tough.ts';
