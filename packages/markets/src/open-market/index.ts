export * from './production/index.ts';
