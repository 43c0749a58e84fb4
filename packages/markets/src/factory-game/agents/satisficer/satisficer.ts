import {
  checkNumber,
  checkOptions,
  checkStrayOptions,
  POSITIVE_INTEGER,
  PROBABILITY,
} from '@counteroffer/core/internal';
import type { Agent } from '../../agent.ts';
import { composeAgent, supplyDriven } from '../../components/index.ts';
import { plannedManager } from './manager.ts';
import type { SatisficerOptions } from './options.ts';
import { planning } from './planning.ts';
import { plannedSigning } from './signing.ts';

/** Plans on its share of the narrowest level's trade, seeks a small profit on that, and produces all that it can. */
export function satisficerAgent(options: SatisficerOptions = {}): Agent {
  checkStrayOptions('satisficerAgent', arguments, 1);
  checkOptions('satisficerAgent', options, [
    'productivity',
    'profit',
    'acceptableLoss',
    'priceRange',
    'priceExponent',
    'quantityExponent',
    'dayExponent',
    'marketShare',
    'horizon',
  ]);
  const check = (name: keyof SatisficerOptions, fallback: number, rule = PROBABILITY) =>
    checkNumber(`satisficerAgent: ${name}`, options[name] ?? fallback, rule);
  const settings = {
    productivity: check('productivity', 1),
    profit: check('profit', 0.15),
    acceptableLoss: check('acceptableLoss', 0.02),
    priceRange: check('priceRange', 0.4),
    priceExponent: check('priceExponent', 1, { min: 0 }),
    quantityExponent: check('quantityExponent', 0, { min: 0 }),
    dayExponent: check('dayExponent', 0, { min: 0 }),
    marketShare: check('marketShare', 1, { above: 0, infinite: true }),
    horizon: check('horizon', 5, POSITIVE_INTEGER),
  };
  const plan = planning(settings);
  return composeAgent('satisficer', {
    production: supplyDriven(),
    signing: plannedSigning(plan, settings.profit),
    negotiation: plannedManager(plan, settings),
  });
}
