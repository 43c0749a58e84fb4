// An entry point of its own, so that only those who read tables load the parser.
export * from './cell-numbers.ts';
export type { SheetRow } from './csv-rows.ts';
export * from './sheet.ts';
