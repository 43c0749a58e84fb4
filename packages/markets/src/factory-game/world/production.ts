import type { ProductionFailure, ProductionReport } from '../events.ts';
import type { Factory } from './factory.ts';
import type { Player } from './players.ts';
import { NO_PRODUCTION } from './state.ts';

/** Runs the lines that a factory has commanded for today, and tells its agent. */
export function produce(player: Player): void {
  const { factory } = player;
  const { plan } = factory;
  player.ask('reviseProduction', [plan.linesOn()], (revised) => plan.setLines(revised), undefined);
  const lines = factory.isBankrupt ? [] : plan.linesOn();
  const report = lines.length === 0 ? NO_PRODUCTION : runLines(factory, lines);
  factory.state.lastProduction = report;
  if (lines.length > 0) player.tell('onProduction', report);
}

function runLines(factory: Factory, lines: readonly number[]): ProductionReport {
  const { level, funds, market, profile } = factory;
  const { inputs, outputs } = market.processes[level]!;
  const stock = factory.stock(level);
  const failures: ProductionFailure[] = [];
  let runs = 0;
  let cost = 0;
  for (const line of lines) {
    const lineCost = profile.lineCosts[line]!;
    if (cost + lineCost > funds) failures.push(Object.freeze({ line, lacked: 'money' }));
    else if ((runs + 1) * inputs > stock) failures.push(Object.freeze({ line, lacked: 'input' }));
    else {
      runs++;
      cost += lineCost;
    }
  }
  const [consumed, produced] = [runs * inputs, runs * outputs];
  factory.pay(cost, 'production');
  factory.removeStock(level, consumed, 'production');
  factory.addStock(level + 1, produced, 'production');
  return Object.freeze({ runs, cost, consumed, produced, failures: Object.freeze(failures) });
}
