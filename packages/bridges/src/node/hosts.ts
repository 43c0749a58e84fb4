import { fileURLToPath } from 'node:url';

/** The path of a file of `hosts/`, which the build copies beside this code. */
export function hostFile(name: string): string {
  return fileURLToPath(new URL(`${import.meta.url.endsWith('.ts') ? '../..' : '.'}/hosts/${name}`, import.meta.url));
}
