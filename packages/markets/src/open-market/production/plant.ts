import { checkNumber, checkOptions, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import { WHOLE } from '../../core/terms.ts';
import { type CatalogSpec, checkCatalog, type Process, type Product } from './catalog.ts';
import { AMOUNT, byName, checkEach, lookUp } from './checks.ts';
import { type RunSteps, runSteps } from './run-steps.ts';

/** The longest run or plan, in days. */
export const MOST_DAYS = 100_000;

/** What a process takes on one line, as it is described. */
export interface ProfileSpec {
  /** Lines are renumbered from 0, in rising order. */
  readonly line: number;
  /** The name of the process. */
  readonly process: string;
  /** How long a run takes. */
  readonly nDays: number;
  /** Paid on a run's first day. */
  readonly cost: number;
  /** Paid when a run is paused. Default 0. */
  readonly pauseCost?: number;
  /** Paid for each day of a pause. Default 0. */
  readonly pausedDayCost?: number;
  /** Paid when a run is resumed. Default 0. */
  readonly resumeCost?: number;
  /** Paid when a run is stopped or overridden. Default 0. */
  readonly cancelCost?: number;
}

/** A profile, with its defaults filled in. */
export type Profile = Required<ProfileSpec>;

/** What `createPlant` takes. */
export interface PlantSpec extends CatalogSpec {
  readonly profiles: readonly ProfileSpec[];
}

/** How a profile makes or uses a product. */
export interface ProductUse {
  /** The index of the profile. */
  readonly profile: number;
  readonly quantity: number;
  /** The days from the start of a run until it is used or made. */
  readonly offset: number;
}

/** What a factory can make, on which lines and at what cost. It never changes, so factories and simulators can share it. */
export class Plant {
  readonly products: readonly Product[];
  readonly processes: readonly Process[];
  readonly profiles: readonly Profile[];
  readonly nLines: number;
  /** The names of the products that some profile uses. */
  readonly inputs: readonly string[];
  /** The names of the products that some profile makes. */
  readonly outputs: readonly string[];
  /** One below the highest level that it makes a product on. */
  readonly level: number;
  readonly #runs: readonly RunSteps[];
  readonly #indices: ReadonlyMap<string, number>;

  /** @internal */
  constructor(spec: PlantSpec) {
    ({ products: this.products, processes: this.processes } = checkCatalog(spec));
    const processes = byName('processes', this.processes);
    const given = checkEach('profiles', spec.profiles, (label, profile) => checkProfile(label, profile, processes));
    const lines = [...new Set(given.map(({ line }) => line))].sort((a, b) => a - b);
    const renumbered = new Map(lines.map((line, at) => [line, at]));
    this.profiles = Object.freeze(given.map((one) => Object.freeze({ ...one, line: renumbered.get(one.line)! })));
    this.nLines = lines.length;
    this.#indices = new Map(this.products.map(({ name }, at) => [name, at]));
    this.#runs = this.profiles.map(({ process, nDays }) => runSteps(processes.get(process)!, nDays));
    const names = (kind: 'inputs' | 'outputs') =>
      Object.freeze([...new Set(this.#runs.flatMap((run) => run[kind].map(({ product }) => product)))]);
    this.inputs = names('inputs');
    this.outputs = names('outputs');
    this.level = this.outputs.reduce((level, name) => Math.max(level, this.products[this.indexOf(name)]!.level - 1), 0);
    Object.freeze(this);
  }

  /** The profiles that make a product. */
  producing(product: string): ProductUse[] {
    return this.#uses('outputs', product);
  }

  /** The profiles that use a product. */
  consuming(product: string): ProductUse[] {
    return this.#uses('inputs', product);
  }

  /** @internal Throws if there is no such product. */
  indexOf(product: string): number {
    return lookUp('The product', this.#indices, product);
  }

  /** @internal Throws if there is no such profile. */
  runOf(profile: number): RunSteps {
    const run = typeof profile === 'number' ? this.#runs[profile] : undefined;
    if (run === undefined) throw invalidOption('The profile', `an index below ${this.#runs.length}`, profile);
    return run;
  }

  #uses(kind: 'inputs' | 'outputs', product: string): ProductUse[] {
    this.indexOf(product);
    return this.#runs.flatMap((run, profile) =>
      run[kind]
        .filter((item) => item.product === product)
        .map(({ quantity, offset }) => ({ profile, quantity, offset })),
    );
  }
}

/** Checks products, processes and profiles, and makes the plant that factories and simulators are built on. */
export function createPlant(spec: PlantSpec): Plant {
  checkStrayOptions('createPlant', arguments, 1);
  checkOptions('createPlant', spec, ['products', 'processes', 'profiles']);
  return new Plant(spec);
}

export function checkPlant(label: string, plant: Plant): Plant {
  if (!(plant instanceof Plant)) throw invalidOption(label, 'a plant from createPlant', plant);
  return plant;
}

const EXTRA_COSTS = ['pauseCost', 'pausedDayCost', 'resumeCost', 'cancelCost'] as const;

function checkProfile(label: string, profile: ProfileSpec, processes: ReadonlyMap<string, Process>): Profile {
  checkOptions(label, profile, ['line', 'process', 'nDays', 'cost', ...EXTRA_COSTS]);
  const extra = (name: (typeof EXTRA_COSTS)[number]) => checkNumber(`${label}.${name}`, profile[name] ?? 0, AMOUNT);
  return {
    line: checkNumber(`${label}.line`, profile.line, WHOLE),
    process: lookUp(`${label}.process`, processes, profile.process).name,
    nDays: checkNumber(`${label}.nDays`, profile.nDays, { integer: true, min: 1, max: MOST_DAYS }),
    cost: checkNumber(`${label}.cost`, profile.cost, AMOUNT),
    pauseCost: extra('pauseCost'),
    pausedDayCost: extra('pausedDayCost'),
    resumeCost: extra('resumeCost'),
    cancelCost: extra('cancelCost'),
  };
}
