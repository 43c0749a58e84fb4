/** Where a worker's process and its thread start. The build puts both beside this code. */
export function entryPoint(part: 'supervisor' | 'thread'): URL {
  return new URL(import.meta.url.endsWith('.ts') ? './from-source.js' : `./tournament-${part}.js`, import.meta.url);
}
