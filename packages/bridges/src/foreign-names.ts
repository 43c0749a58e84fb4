export const FOREIGN_PREFIXES = ['negmas', 'negolog', 'geniusweb', 'genius', 'program'];

/** Whether a text names a party in another process, as against a module or something built in. */
export function namesForeignAgent(text: string): boolean {
  return FOREIGN_PREFIXES.some((prefix) => text.startsWith(`${prefix}:`));
}
