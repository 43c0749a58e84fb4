import { checkBoolean, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import type { Agent } from '../agent.ts';
import {
  type AgentParts,
  composeAgent,
  independentManager,
  logContracts,
  marketPrediction,
  movingRangeManager,
  predictedTrading,
  reactiveTrading,
  signGoodPrices,
  signNeeded,
  signPossible,
  stepManager,
  supplyDriven,
  tradeDriven,
} from '../components/index.ts';

/** Which form of an agent of parts is meant. */
export interface AgentForm {
  /** The form that looks at trading prices and exogenous totals. Its name begins with 'marketAware'. Default: false. */
  readonly marketAware?: boolean;
  /** Adds `logContracts`, and 'WithLogging' to its name. Default: false. */
  readonly logging?: boolean;
}

/** Negotiates to match the contracts that come its way, and never produces. Market-aware, it signs only at good prices. */
export function independentNegotiationsAgent(form: AgentForm = {}): Agent {
  checkStrayOptions('independentNegotiationsAgent', arguments, 1);
  return independent('independentNegotiations', form);
}

/** The league's other name for `independentNegotiationsAgent`, under which it is a default opponent. */
export function buyCheapSellExpensiveAgent(form: AgentForm = {}): Agent {
  checkStrayOptions('buyCheapSellExpensiveAgent', arguments, 1);
  return independent('buyCheapSellExpensive', form);
}

/** Negotiates and produces to match the contracts that come its way. Market-aware, it signs only at good prices. */
export function reactiveAgent(form: AgentForm = {}): Agent {
  checkStrayOptions('reactiveAgent', arguments, 1);
  const parts = {
    trading: reactiveTrading(),
    production: tradeDriven(),
    signing: signPossible(),
    negotiation: stepManager(),
  };
  return inForm('reactive', form, parts, { signing: signGoodPrices(parts.signing) });
}

/**
 * Trades to keep all lines busy, with a controller for each day. Market-aware, it has the market's prediction and a
 * moving range, and signs only at good prices.
 */
export function decentralizingAgent(form: AgentForm = {}): Agent {
  checkStrayOptions('decentralizingAgent', arguments, 1);
  const parts = { ...predicting(), negotiation: stepManager({ cumulative: true }) };
  return inForm('decentralizing', form, parts, { ...watchingPrices(), negotiation: movingRangeManager() });
}

/** Trades to keep all lines busy, in independent negotiations. Market-aware, it has the market's prediction and signs only at good prices. */
export function indDecentralizingAgent(form: AgentForm = {}): Agent {
  checkStrayOptions('indDecentralizingAgent', arguments, 1);
  const parts = { ...predicting(), negotiation: independentManager({ cumulative: true }) };
  return inForm('indDecentralizing', form, parts, watchingPrices());
}

/** Trades to keep all lines busy, over a moving range of days. Market-aware, it has the market's prediction. */
export function movingRangeAgent(form: AgentForm = {}): Agent {
  checkStrayOptions('movingRangeAgent', arguments, 1);
  const parts = { ...predicting(), negotiation: movingRangeManager() };
  return inForm('movingRange', form, parts, { trading: watchingPrices().trading });
}

function independent(name: string, form: AgentForm): Agent {
  const parts = { trading: reactiveTrading(), signing: signPossible(), negotiation: independentManager() };
  return inForm(name, form, parts, { signing: signGoodPrices(parts.signing) });
}

function predicting(): AgentParts {
  return { trading: predictedTrading(), production: supplyDriven(), signing: signNeeded() };
}

function watchingPrices(): AgentParts {
  return { trading: predictedTrading({ prediction: marketPrediction() }), signing: signGoodPrices(signNeeded()) };
}

function inForm(name: string, form: AgentForm, parts: AgentParts, marketAwareParts: AgentParts): Agent {
  checkOptions(`${name}Agent`, form, ['marketAware', 'logging']);
  const isMarketAware = checkBoolean(`${name}Agent: marketAware`, form.marketAware ?? false);
  const isLogging = checkBoolean(`${name}Agent: logging`, form.logging ?? false);
  const stem = isMarketAware ? `marketAware${name[0]!.toUpperCase()}${name.slice(1)}` : name;
  return composeAgent(isLogging ? `${stem}WithLogging` : stem, {
    ...parts,
    ...(isMarketAware && marketAwareParts),
    listeners: isLogging ? [logContracts()] : [],
  });
}
