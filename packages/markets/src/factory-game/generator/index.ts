export { generateFactoryGame } from './generate.ts';
export type { GeneratorOptions, Year } from './options.ts';
