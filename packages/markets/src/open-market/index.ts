// The open market of SCML 2019. `production/` and `scheduling/` work with no world. `world/` plays a `config/` by the
// rules of `trade/` and `finance/`, with miners and consumers from `traders/`, and `managers/` for the factories.
export * from './config/index.ts';
export * from './generators/index.ts';
export * from './league/index.ts';
export * from './managers/index.ts';
export * from './production/index.ts';
export * from './scheduling/index.ts';
export * from './trade/index.ts';
export * from './world/index.ts';
