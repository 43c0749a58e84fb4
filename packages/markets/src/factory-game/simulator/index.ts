export type { SimulatorOptions } from './options.ts';
export {
  createSimulator,
  type Simulator,
  type SimulatorCheck,
  type SimulatorScheduling,
  type SimulatorState,
} from './simulator.ts';
