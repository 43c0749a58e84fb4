import {
  buyCheapSellExpensiveAgent,
  createFactoryGame,
  decentralizingAgent,
  generateFactoryGame,
} from 'counteroffer/markets/factory-game';
import { timeGrowth } from '../measure.ts';
import { compare, duration, figure, report } from '../report.ts';

/** The days by which exogenous contracts are known ahead, however long the world is. */
const HORIZON = 17;
const SEEDS = [1, 2, 3];

/** Three levels, each with one factory of either agent. It includes generation. */
function play(nDays: number, seed: number) {
  const config = generateFactoryGame({ nDays, levels: [2, 2, 2], horizon: (HORIZON + 0.5) / nDays, seed });
  const agents = [decentralizingAgent(), buyCheapSellExpensiveAgent()];
  return createFactoryGame(config, { agents, placement: 'inTurn', seed }).run();
}

const playAll = (nDays: number) => SEEDS.map((seed) => play(nDays, seed));

const start = performance.now();
play(50, SEEDS[0]!);
const first = (performance.now() - start) / 1000;

const results = playAll(50);
if (results.some(({ faults }) => faults.length > 0)) throw new Error('An agent failed in the factory game');
const mean = (count: (result: (typeof results)[number]) => number) =>
  Math.round(results.reduce((total, result) => total + count(result), 0) / results.length);
const nSigned = mean(({ contracts }) => contracts.filter(({ status }) => status !== 'cancelled').length);

const { small, growth } = timeGrowth(
  () => playAll(50),
  () => playAll(500),
  { samples: 5, warmUps: 1 },
);
compare('Factory game, 6 factories, 50 days', small / SEEDS.length);
report('  10 × the days: time', `${figure(growth)} ×`);
report(
  '  negotiations',
  String(mean(({ nNegotiations }) => nNegotiations)),
  `${mean(({ nOffers }) => nOffers)} offers, ${nSigned} contracts signed`,
);
report('  the first run of a process', duration(first));
