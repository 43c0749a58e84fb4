// For the other packages of the workspace; not published.
export { type Vacancy, vacancyOf } from './mechanism/seat-hooks.ts';
export { expandSeedRanges } from './negotiators/sparring/seeds.ts';
export { CALLBACKS } from './mechanism/callbacks.ts';
