/** Local servers take any word for a key. Blanking out "none" or "x" would garble replies and hide nothing. */
export const SHORTEST_SECRET = 8;

/** A function that blanks the secrets out of a text, also where JSON or a URL has escaped their characters. */
export function redactor(secrets: readonly string[]): (text: string) => string {
  const patterns = secrets
    .filter((secret) => secret.length >= SHORTEST_SECRET)
    .map((secret) => secret.split('').map(spellings).join(''));
  if (patterns.length === 0) return (text) => text;
  const anySecret = new RegExp(patterns.join('|'), 'gi');
  return (text) => text.replace(anySecret, '[key]');
}

function spellings(character: string): string {
  const hex = character.charCodeAt(0).toString(16).padStart(4, '0');
  return String.raw`(?:\\{0,3}\u${hex}|\\{1,2}u${hex}|%${hex.slice(2)})`;
}

/** For the errors of another's client, whose key is not known here. */
export function withoutLikelyKeys(text: string): string {
  return text.replace(/(?<=\bBearer )[^\s"'\\]{8,}|\bsk-[\w-]{8,}|[a-z\d]{24,}/gi, '[key]');
}
