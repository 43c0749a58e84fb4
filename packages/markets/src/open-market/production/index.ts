export type {
  CatalogSpec,
  Process,
  ProcessItem,
  ProcessItemSpec,
  ProcessSpec,
  Product,
  ProductSpec,
} from './catalog.ts';
export { createFactory, type FactoryOptions } from './create-factory.ts';
export type { Factory, FactorySnapshot } from './factory.ts';
export type { FactoryLimits, Holdings } from './holdings.ts';
export type { Job, JobBase, LineJob, Order, PlacedJob, RunJob } from './jobs.ts';
export type { Command } from './line.ts';
export { createPlant, type Plant, type PlantSpec, type ProductUse, type Profile, type ProfileSpec } from './plant.ts';
export type { ProductionDay, ProductionFailure, ProductionReport } from './reports.ts';
export type { Goods } from './run-steps.ts';
