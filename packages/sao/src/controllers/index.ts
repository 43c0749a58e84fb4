export { type SingleAgreementAspirationOptions, singleAgreementAspirationController } from './aspiration.ts';
export type { BatchItem, SyncRules } from './batching.ts';
export { type BestDealOptions, bestDealController } from './best-deal.ts';
export { type Controller, createController } from './controller.ts';
export { type MetaControllerOptions, metaController } from './meta.ts';
export {
  type RandomControllerOptions,
  type RandomSyncControllerOptions,
  randomController,
  randomSyncController,
  type SingleAgreementRandomOptions,
  singleAgreementRandomController,
} from './random.ts';
export type { RetryOptions, RetryRequest } from './retries.ts';
export { type RunSessionsOptions, runSessions, runSessionsAsync, stepSessions } from './runners.ts';
export {
  type ReceivedOffer,
  type SingleAgreementOptions,
  type SingleAgreementRules,
  singleAgreementController,
} from './single-agreement.ts';
export { syncController } from './sync.ts';
export { type TargetQuantityOptions, targetQuantityController } from './target-quantity.ts';
export type {
  ControllerContext,
  ControllerOptions,
  ControllerRules,
  LiveThread,
  SeatOptions,
  Thread,
  ThreadAgreement,
  ThreadStatus,
} from './thread.ts';
export type { Side, Terms } from './trade.ts';
