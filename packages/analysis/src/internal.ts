// For the other packages of the workspace; not published.
export { describeDiscounts } from './discount-text.ts';
