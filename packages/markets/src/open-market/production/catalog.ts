import { checkNumber, checkOptions, invalidOption, POSITIVE_INTEGER } from '@counteroffer/core/internal';
import { checkGood } from '../../core/records/ledger.ts';
import { WHOLE } from '../../core/terms.ts';
import { AMOUNT, byName, checkEach, checkName, lookUp } from './checks.ts';

/** A product as it is described. */
export interface ProductSpec {
  readonly name: string;
  /** Its place in the chain. Default: 0 if no process makes it, else one above the highest input of those that do. */
  readonly level?: number;
  /** What a unit usually costs. Default: null, for unknown. */
  readonly catalogPrice?: number | null;
}

/** An input or an output as it is described. */
export interface ProcessItemSpec {
  readonly product: string;
  readonly quantity: number;
  /** The fraction of the run at which it is used (from 0, the default, to below 1) or made (above 0 to 1, the default). */
  readonly at?: number;
}

/** A way to turn some products into others, as it is described. */
export interface ProcessSpec {
  readonly name: string;
  readonly inputs: readonly ProcessItemSpec[];
  readonly outputs: readonly ProcessItemSpec[];
  /** What a run usually costs. Default: null, for unknown. */
  readonly historicalCost?: number | null;
}

/** A product, with its defaults filled in. */
export type Product = Required<ProductSpec>;

/** An input or an output, with its defaults filled in. */
export type ProcessItem = Required<ProcessItemSpec>;

/** A process, with its defaults filled in. */
export interface Process extends Required<ProcessSpec> {
  readonly inputs: readonly ProcessItem[];
  readonly outputs: readonly ProcessItem[];
}

/** All that can be traded and made, as it is described. */
export interface CatalogSpec {
  readonly products: readonly ProductSpec[];
  readonly processes: readonly ProcessSpec[];
}

export interface Catalog {
  readonly products: readonly Product[];
  readonly processes: readonly Process[];
}

export function checkCatalog(spec: CatalogSpec): Catalog {
  const given = checkEach('products', spec.products, checkProduct);
  const known = byName('products', given);
  const processes = checkEach('processes', spec.processes, (label, process) => checkProcess(label, process, known));
  byName('processes', processes);
  const levelOf = levelFinder(known, processes);
  const products = given.map(({ name, catalogPrice = null }) =>
    Object.freeze({ name, level: levelOf(name), catalogPrice }),
  );
  return { products: Object.freeze(products), processes };
}

function checkProduct(label: string, product: ProductSpec): ProductSpec {
  checkOptions(label, product, ['name', 'level', 'catalogPrice']);
  checkGood(`${label}.name`, checkName(`${label}.name`, product.name));
  if (product.level !== undefined) checkNumber(`${label}.level`, product.level, WHOLE);
  checkNumber(`${label}.catalogPrice`, product.catalogPrice ?? 0, AMOUNT);
  return product;
}

function checkProcess(label: string, process: ProcessSpec, products: ReadonlyMap<string, ProductSpec>): Process {
  checkOptions(label, process, ['name', 'inputs', 'outputs', 'historicalCost']);
  const { name, historicalCost = null } = process;
  checkName(`${label}.name`, name);
  checkNumber(`${label}.historicalCost`, historicalCost ?? 0, AMOUNT);
  const items = (kind: 'inputs' | 'outputs') =>
    checkEach(`${label}.${kind}`, process[kind], (itemLabel, item) => {
      checkOptions(itemLabel, item, ['product', 'quantity', 'at']);
      const { product, quantity, at = kind === 'inputs' ? 0 : 1 } = item;
      lookUp(`${itemLabel}.product`, products, product);
      checkNumber(`${itemLabel}.quantity`, quantity, POSITIVE_INTEGER);
      checkNumber(`${itemLabel}.at`, at, kind === 'inputs' ? { min: 0, max: 1 } : { above: 0, max: 1 });
      if (kind === 'inputs' && at === 1) throw invalidOption(`${itemLabel}.at`, 'below 1, the end of the run', at);
      return Object.freeze({ product, quantity, at });
    });
  return Object.freeze({ name, inputs: items('inputs'), outputs: items('outputs'), historicalCost });
}

function levelFinder(products: ReadonlyMap<string, ProductSpec>, processes: readonly Process[]) {
  const levels = new Map<string, number>();
  return function levelOf(name: string): number {
    const known = products.get(name)!.level ?? levels.get(name);
    if (known !== undefined) return known;
    // A product that is among its own inputs, such as a catalyst, counts as raw there.
    levels.set(name, 0);
    let level = 0;
    for (const { inputs, outputs } of processes) {
      if (!outputs.some(({ product }) => product === name)) continue;
      level = Math.max(level, 1, ...inputs.map(({ product }) => levelOf(product) + 1));
    }
    levels.set(name, level);
    return level;
  };
}
