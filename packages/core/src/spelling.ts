import { show } from './text.ts';

/** A name without what people vary when they retype it: case, and the spaces, hyphens or underscores between words. */
export function folded(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_\u200b\ufeff-]+/g, '');
}

/** The candidate of which a name is most likely a misspelling, if any is close. */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = folded(name).slice(0, 64);
  let best: string | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const other = folded(candidate).slice(0, 64);
    const distance = editDistance(wanted, other);
    const isClose = distance < Math.max(3, wanted.length, other.length) / 3 + 0.5;
    if (isClose && distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

/** A question that offers the likeliest misspelling of a name, with a space before it, or '' if none is close. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const best = closestName(name, candidates);
  return best ? ` Did you mean ${show(best)}?` : '';
}

/** Two neighbours that changed places count as one edit. */
function editDistance(a: string, b: string): number {
  let earlier: number[] = [];
  let costs = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swap = i > 0 && j > 0 && a[i] === b[j - 1] && a[i - 1] === b[j] ? earlier[j - 1]! + 1 : Infinity;
      next.push(Math.min(next[j]! + 1, costs[j + 1]! + 1, costs[j]! + +(a[i] !== b[j]), swap));
    }
    [earlier, costs] = [costs, next];
  }
  return costs.at(-1)!;
}

/** Text without what a keyboard or a web page varies unseen: how accents are composed, full-width forms and spaces. */
export function plainSpelling(text: string): string {
  return text
    .normalize()
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}
