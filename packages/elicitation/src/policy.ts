import {
  checkNumber,
  checkOptions,
  checkStrayOptions,
  invalidOption,
  type NumberRule,
  PROBABILITY,
} from '@counteroffer/core/internal';

/** Offers that are reached with a lower probability than this change no digit of a plan's value. */
const UNREACHED = 1e-16;

/** What there is to offer, by outcome index. */
export interface Prospects {
  /** The expected utility of each outcome. */
  readonly means: ArrayLike<number>;
  /** The probability that each is accepted. */
  readonly chances: ArrayLike<number>;
  /** What is left if none is. Default: 0. */
  readonly reservedValue?: number;
  /** How many offers can still be made. Default: no limit. */
  readonly horizon?: number;
}

/** Offers to make one after another, until one is accepted. */
export interface OfferingPlan {
  /** Outcome indices, by falling mean. */
  readonly order: readonly number[];
  /** The expected utility of doing so, over both beliefs and acceptance: the EEU. */
  readonly value: number;
}

/** The order of offers with the greatest expected utility. With a horizon, it takes time in outcomes × offers. */
export function offeringPlan(prospects: Prospects): OfferingPlan {
  checkStrayOptions('offeringPlan', arguments, 1);
  checkOptions('offeringPlan', prospects, ['means', 'chances', 'reservedValue', 'horizon']);
  const { means, chances, reservedValue = 0, horizon = Infinity } = prospects;
  checkNumbers('offeringPlan: means', means, means?.length, {});
  checkNumbers('offeringPlan: chances', chances, means.length, PROBABILITY);
  checkNumber('offeringPlan: reservedValue', reservedValue);
  checkNumber('offeringPlan: horizon', horizon, { min: 0, integer: true, infinite: true });
  return bestPlan({ means, chances, reservedValue, horizon });
}

export function checkNumbers(label: string, list: ArrayLike<number>, length: number, rule: NumberRule): void {
  if (!Array.isArray(list) && !ArrayBuffer.isView(list)) throw invalidOption(label, 'a list of numbers', list);
  if (list.length !== length)
    throw invalidOption(`${label}: the length`, `${length}, one for each outcome`, list.length);
  const { min = -Number.MAX_VALUE, max = Number.MAX_VALUE } = rule;
  for (let at = 0; at < length; at++) {
    const number = list[at]!;
    if (!(typeof number === 'number' && number >= min && number <= max)) checkNumber(`${label}[${at}]`, number, rule);
  }
}

/** The outcomes that are worth offering, by falling mean; ties go to the lower index. */
export function worthOffering({ means, chances, reservedValue }: Required<Prospects>): number[] {
  const order: number[] = [];
  for (let index = 0; index < means.length; index++) {
    if (means[index]! > reservedValue && chances[index]! > 0) order.push(index);
  }
  return order.sort((a, b) => means[b]! - means[a]! || a - b);
}

export function bestPlan(prospects: Required<Prospects>): OfferingPlan {
  const { means, chances, reservedValue, horizon } = prospects;
  const sorted = worthOffering(prospects);
  const order = horizon >= sorted.length ? sorted : bestSubset(sorted, prospects);
  const value = order.reduceRight((rest, index) => rest + chances[index]! * (means[index]! - rest), reservedValue);
  return { order, value };
}

/** The first outcome of a best plan, without the work of the rest where the horizon cannot matter. */
export function firstOffer(prospects: Required<Prospects>): number | undefined {
  const sorted = worthOffering(prospects);
  return (canRunOut(sorted, prospects) ? bestSubset(sorted, prospects) : sorted)[0];
}

/** Whether the horizon could matter, even after one outcome has joined the order or left it. */
export function canRunOut(order: readonly number[], { chances, horizon }: Required<Prospects>): boolean {
  if (order.length < horizon) return false;
  let [likeliest, othersFail] = [0, 1];
  for (let place = 0; place < horizon - 1; place++) {
    const chance = chances[order[place]!]!;
    othersFail *= 1 - Math.min(chance, likeliest);
    likeliest = Math.max(chance, likeliest);
  }
  return othersFail > UNREACHED;
}

/** Leaves out each outcome that `count` others beat in both mean and chance, since one of those would do better. */
export function contenders(sorted: readonly number[], chances: ArrayLike<number>, count: number): number[] {
  const highest = new Float64Array(count);
  return sorted.filter((index) => {
    const chance = chances[index]!;
    let at = count - 1;
    if (!(chance > highest[at]!)) return false;
    for (; at > 0 && highest[at - 1]! < chance; at--) highest[at] = highest[at - 1]!;
    highest[at] = chance;
    return true;
  });
}

/** Works up from the worst outcome; `values[d]` is the most that `d` offers can get from those seen so far. */
function bestSubset(all: readonly number[], { means, chances, reservedValue, horizon }: Required<Prospects>): number[] {
  const sorted = contenders(all, chances, horizon);
  const values = new Float64Array(horizon + 1).fill(reservedValue);
  const isTaken = new Uint8Array(sorted.length * (horizon + 1));
  for (let at = sorted.length - 1; at >= 0; at--) {
    const [mean, chance] = [means[sorted[at]!]!, chances[sorted[at]!]!];
    for (let offers = horizon; offers > 0; offers--) {
      const taken = values[offers - 1]! + chance * (mean - values[offers - 1]!);
      if (taken < values[offers]!) continue;
      values[offers] = taken;
      isTaken[at * (horizon + 1) + offers] = 1;
    }
  }
  let left = horizon;
  return sorted.filter((_, at) => isTaken[at * (horizon + 1) + left] === 1 && left-- > 0);
}
