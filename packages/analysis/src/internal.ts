// For the other packages of the workspace; not published.

export { acceptorsOf } from './acceptors.ts';
export { betterDeal } from './better-deal.ts';
export { describeDiscounts } from './discount-text.ts';
