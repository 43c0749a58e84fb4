export { didYouMean, folded } from '@counteroffer/core/internal';

/** Text without what a keyboard or a web page varies unseen: how accents are composed, full-width forms and spaces. */
export function plainSpelling(text: string): string {
  return text
    .normalize()
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}
