/** A share of an amount that is no more than the error of computing it, as in 100 × 1.1 = 110.00000000000001. */
const NOISE = 1e-15;

export function roundUp(amount: number): number {
  return Math.ceil(amount * (1 - NOISE));
}

export function roundDown(amount: number): number {
  return Math.floor(amount * (1 + NOISE));
}
