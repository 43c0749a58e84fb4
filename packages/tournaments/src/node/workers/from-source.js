// Stands in for the built files of a worker when the TypeScript source is run, as it is in tests.
import { fileURLToPath } from 'node:url';
import { isMainThread } from 'node:worker_threads';
import { register } from 'tsx/esm/api';

register({ tsconfig: fileURLToPath(new URL('../../../../../tsconfig.base.json', import.meta.url)) });

await import(isMainThread ? './supervisor.ts' : './thread.ts');
