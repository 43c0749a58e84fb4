// Stands in for the built thread when the TypeScript source is run, as it is in tests.
import { fileURLToPath } from 'node:url';
import { register } from 'tsx/esm/api';

register({ tsconfig: fileURLToPath(new URL('../../../../tsconfig.base.json', import.meta.url)) });

await import('./connection-thread.ts');
