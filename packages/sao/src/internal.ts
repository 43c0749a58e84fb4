// For the other packages of the workspace; not published.

export { kendall } from './components/models/correlation.ts';
export { CALLBACKS } from './mechanism/callbacks.ts';
export { type Vacancy, vacancyOf } from './mechanism/seat-hooks.ts';
export { expandSeedRanges } from './negotiators/sparring/seeds.ts';
