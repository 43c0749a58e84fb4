// An entry point for what needs Node's file system.
export * from './access.ts';
export * from './durable-folders.ts';
export * from './import-graph.ts';
export * from './load-module.ts';
export * from './user-module.ts';
export * from './write-files.ts';
