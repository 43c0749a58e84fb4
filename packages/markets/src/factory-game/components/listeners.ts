import { checkStrayOptions } from '@counteroffer/core/internal';
import type { Contract } from '../events.ts';
import { createSimulator, type Simulator } from '../simulator/index.ts';
import type { Part } from './part.ts';
import { sideOf } from './sides.ts';

/** A simulator of the agent's own factory. Each morning, the day before is set to the real state and fixed. */
export function simulation(): Part<{ readonly simulator: Simulator }> {
  checkStrayOptions('simulation', arguments, 0);
  return {
    create({ view }) {
      const { nDays, level, profile, catalogPrices, rules } = view;
      const { inputs, outputs } = view.processes[level]!;
      const simulator = createSimulator({
        nDays,
        level,
        catalogPrices,
        lineCosts: profile.lineCosts,
        initialBalance: profile.initialBalance,
        creditLimit: rules.creditLimit,
        inputsPerRun: inputs,
        outputsPerRun: outputs,
      });
      return {
        simulator,
        onDayStart() {
          const { day, balance, inputStock, outputStock } = view;
          if (simulator.fixedBefore >= day) return;
          const stock = catalogPrices
            .map(() => 0)
            .with(level, inputStock)
            .with(level + 1, outputStock);
          simulator.setState(day - 1, { balance, stock, lines: simulator.linesOn(day - 1) });
          simulator.fixBefore(day);
        },
      };
    },
  };
}

/** Writes to the world's log what the agent signs, what is cancelled, and where it stands at the end of each day. */
export function logContracts(): Part {
  checkStrayOptions('logContracts', arguments, 0);
  return {
    create({ view, unmet }) {
      const describe = (contract: Contract) =>
        `${sideOf(view, contract)} ${contract.quantity} at ${contract.unitPrice} on day ${contract.deliveryDay}`;
      return {
        onSigned(signed, cancelled) {
          for (const contract of signed) view.log(`Signed: ${describe(contract)}`, 'debug');
          for (const { contract } of cancelled) view.log(`Cancelled: ${describe(contract)}`, 'debug');
        },
        onDayEnd() {
          const { day, balance, inputStock, outputStock } = view;
          const wanted = `tomorrow it would buy ${unmet('buy', day + 1)} and sell ${unmet('sell', day + 1)}`;
          view.log(`Balance ${balance}, input ${inputStock}, output ${outputStock}; ${wanted}`);
        },
      };
    },
  };
}
