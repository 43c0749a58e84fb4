import { checkBoolean, checkFunction, checkNumber, checkOptions, PROBABILITY } from '@counteroffer/core/internal';
import { WHOLE } from '../../core/terms.ts';
import { checkName } from '../production/checks.ts';
import { greedyScheduler } from '../scheduling/greedy-scheduler.ts';
import type { Scheduler } from '../scheduling/scheduler.ts';

/** How the greedy manager trades. */
export interface GreedyManagerOptions {
  /** Default: 'greedy'. */
  readonly name?: string;
  /** Default: `greedyScheduler({ maxInsuranceRate })`. */
  readonly scheduler?: Scheduler;
  /** How often it asks again after a failed negotiation. Default 5. */
  readonly nRetries?: number;
  /** From 0 to 1. It answers calls that leave (1 − this) × max(`nRetries`, levels of products) days to buy inputs. Default 0. */
  readonly riskiness?: number;
  /** From 0 to 1: the weight of a sale's gain if all its standing offers elsewhere were taken. Default 0. */
  readonly optimism?: number;
  /** The least gain for which it sells. Default −∞: it concedes even to a loss. */
  readonly reservedValue?: number;
  /** It insures purchases at a rate up to this. Default 0.1. */
  readonly maxInsuranceRate?: number;
  /** It signs no sale whose runs have more needs than this. Default: any number. */
  readonly maxNeeds?: number;
  /** Whether it keeps one call for each product and day, as a consumer does, or posts one for each need. Default true. */
  readonly poolsNeeds?: boolean;
  /** Whether it answers calls as they appear, or else on its turn. Default true. */
  readonly isReactive?: boolean;
}

export type GreedySettings = Required<GreedyManagerOptions>;

export function greedySettings(options: GreedyManagerOptions): GreedySettings {
  checkOptions('greedyManager', options, [
    'name',
    'scheduler',
    'nRetries',
    'riskiness',
    'optimism',
    'reservedValue',
    'maxInsuranceRate',
    'maxNeeds',
    'poolsNeeds',
    'isReactive',
  ]);
  const maxInsuranceRate = checkNumber('maxInsuranceRate', options.maxInsuranceRate ?? 0.1, { min: 0, infinite: true });
  return {
    name: checkName('name', options.name ?? 'greedy'),
    scheduler: checkFunction('scheduler', options.scheduler ?? greedyScheduler({ maxInsuranceRate })),
    nRetries: checkNumber('nRetries', options.nRetries ?? 5, { ...WHOLE, max: 100 }),
    riskiness: checkNumber('riskiness', options.riskiness ?? 0, PROBABILITY),
    optimism: checkNumber('optimism', options.optimism ?? 0, PROBABILITY),
    reservedValue: checkNumber('reservedValue', options.reservedValue ?? -Infinity, { infinite: true }),
    maxInsuranceRate,
    maxNeeds: checkNumber('maxNeeds', options.maxNeeds ?? Infinity, { ...WHOLE, infinite: true }),
    poolsNeeds: checkBoolean('poolsNeeds', options.poolsNeeds ?? true),
    isReactive: checkBoolean('isReactive', options.isReactive ?? true),
  };
}
