// For the other packages of the workspace; not published.

export { CALLBACKS } from './mechanism/callbacks.ts';
export { kendall } from './mechanism/correlation.ts';
export { type Vacancy, vacancyOf } from './mechanism/seat-hooks.ts';
export { expandSeedRanges } from './negotiators/sparring/seeds.ts';
