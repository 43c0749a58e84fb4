// Users' text as JavaScript that means that text and nothing else.

/** What an editor or a clipboard would change or hide: controls, direction marks and halves of a character. */
const UNSEEN = /(?![\n\t])[\p{Cc}\p{Cf}\p{Cs}\u2028\u2029]/gu;

const escaped = (text: string) => text.replace(UNSEEN, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`);

/** Plain data on one line. */
export function literal(data: unknown): string {
  if (typeof data === 'string') return `'${escaped(data.replace(/[\\']/g, '\\$&')).replaceAll('\n', '\\n')}'`;
  if (Array.isArray(data)) return `[${data.map(literal).join(', ')}]`;
  if (typeof data !== 'object' || data === null) return String(data);
  const entries = Object.entries(data).map(([key, value]) => `${keyOf(key)}: ${literal(value)}`);
  return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}';
}

/** A file's text, line for line. */
export function textBlock(text: string): string {
  return `\`${escaped(text.replace(/[\\`]|\$(?=\{)/g, '\\$&'))}\``;
}

function keyOf(name: string): string {
  // Unless it is computed, this key sets the prototype.
  if (name === '__proto__') return `[${literal(name)}]`;
  return /^[a-z_]\w*$/i.test(name) ? name : literal(name);
}
