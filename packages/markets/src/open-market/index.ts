export * from './production/index.ts';
export * from './scheduling/index.ts';
