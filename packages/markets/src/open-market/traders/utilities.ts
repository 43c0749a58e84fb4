import type { Rng } from '@counteroffer/core';
import { sum, type Terms } from '../../core/terms.ts';
import type { ConsumerTaste, MinerTaste } from '../config/tastes.ts';

/** A miner's utility for one negotiation. */
export function minerUtility(taste: MinerTaste, rng: Rng): (terms: Terms) => number {
  const draw = drawer(taste.deviation, rng);
  const weights = weightsOf([taste.dayWeight, taste.quantityWeight, taste.priceWeight], taste.deviation, rng);
  const term = (weight: number, exponent: number, scale: number) => {
    const [power, factor] = [draw(exponent), weight / draw(scale)];
    return (value: number) => factor * value ** power;
  };
  const ofDay = term(weights[0]!, taste.dayExponent, taste.dayScale);
  const ofQuantity = term(weights[1]!, taste.quantityExponent, taste.quantityScale);
  const ofPrice = term(weights[2]!, taste.priceExponent, taste.priceScale);
  return ({ deliveryDay, quantity, unitPrice }) => ofDay(deliveryDay) + ofQuantity(quantity) + ofPrice(unitPrice);
}

/** A consumer's utility for one negotiation, given what it still wants on the day of delivery. */
export function consumerUtility(taste: ConsumerTaste, rng: Rng): (terms: Terms, demand: number) => number {
  const draw = drawer(taste.deviation, rng);
  const [priceWeight, quantityWeight] = weightsOf([taste.priceWeight, taste.quantityWeight], taste.deviation, rng);
  const [priceExponent, priceScale] = [draw(taste.priceExponent), draw(taste.priceScale)];
  const quantityExponent = draw(taste.quantityExponent);
  const fit = (quantity: number, demand: number) => {
    if (demand === 0) return Math.exp(-taste.overconsumption * quantity ** quantityExponent);
    if (quantity === 0) return 0;
    if (quantity === demand) return Math.E;
    const dislike = quantity > demand ? taste.overconsumption : taste.underconsumption;
    return Math.exp(-dislike * (Math.abs(quantity - demand) / demand) ** quantityExponent);
  };
  return ({ quantity, unitPrice }, demand) =>
    priceWeight! * (1 - unitPrice ** priceExponent / priceScale) + quantityWeight! * fit(quantity, demand);
}

function drawer(deviation: number, rng: Rng): (mean: number) => number {
  return (mean) => Math.abs(deviation === 0 ? mean : mean + deviation * rng.normal());
}

/** A draw from the Dirichlet distribution with these parameters, or without a deviation the parameters themselves. */
export function weightsOf(means: readonly number[], deviation: number, rng: Rng): readonly number[] {
  if (deviation === 0) return means;
  const draws = means.map((shape) => (shape === 0 ? 0 : gamma(shape, rng)));
  const total = sum(draws);
  return total === 0 ? means : draws.map((draw) => draw / total);
}

/** By the method of Marsaglia and Tsang. */
function gamma(shape: number, rng: Rng): number {
  if (shape < 1) return gamma(shape + 1, rng) * rng.next() ** (1 / shape);
  const d = shape - 1 / 3;
  for (;;) {
    const x = rng.normal();
    const v = (1 + x / Math.sqrt(9 * d)) ** 3;
    if (v > 0 && Math.log(rng.next()) < (x * x) / 2 + d * (1 - v + Math.log(v))) return d * v;
  }
}
