import { show } from '@counteroffer/core/internal';

/** The code pages in wide use, each with what a line in it looks like once its ASCII is taken out. */
const CODE_PAGES: readonly (readonly [name: string, letters: RegExp, lead?: RegExp])[] = [
  ['shift_jis', /^[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]+$/, /^[\x81-\x98]/],
  ['gbk', /^[\u2014-\u2026\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]+$/, /^[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]/],
  ['big5', /^[\u2014-\u2026\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]+$/, /^[\xa1-\xc6]/],
  ['euc-kr', /^[\uac00-\ud7a3]+$/, /^[\xb0-\xc8][\xa1-\xfe]/],
  ['euc-jp', /^[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]+$/, /^[\xa1-\xa5\xb0-\xcf]/],
  ['windows-1251', /^[а-яёієїґ«»–—№]+$/i],
  ['koi8-r', /^[а-яё]+$/i],
  ['ibm866', /^[а-яё]+$/i],
  ['windows-1253', /^\p{Script=Greek}+$/u],
  ['windows-1255', /^\p{Script=Hebrew}+$/u],
  ['windows-1256', /^\p{Script=Arabic}+$/u],
  ['windows-874', /^\p{Script=Thai}+$/u],
  ['windows-1250', /^\p{Script=Latin}+$/u],
  ['macintosh', /^\p{Script=Latin}+$/u],
];
const MOST_SHOWN = 5;

/** The likeliest readings of some bytes, for a person to choose from: a few words are too few for a safe guess. */
export function readingsOf(bytes: Uint8Array): string[] {
  const start = bytes.findIndex((byte) => byte > 0x7f);
  const head = String.fromCharCode(...bytes.subarray(start, start + 2));
  return CODE_PAGES.flatMap(([name, letters, lead]) => {
    const text = readAs(name, bytes);
    const isSound = letters.test(text.replace(/[\0-\x7f]/g, '')) && lead?.test(head) !== false;
    return isSound && !isJumbled(text) ? { name, text } : [];
  })
    .slice(0, MOST_SHOWN)
    .map(({ name, text }) => `${show(text.slice(0, 20))} in ${name}`);
}

/** A word has a capital only at its start or throughout, and Cyrillic or Greek letters do not stand among Latin ones. */
function isJumbled(text: string): boolean {
  return /[^\P{Ll}a-z][^\P{Lu}A-Z]|[a-z][\u0370-\u04ff]|[\u0370-\u04ff][a-z]/u.test(text);
}

function readAs(encoding: string, bytes: Uint8Array): string {
  try {
    return new TextDecoder(encoding).decode(bytes, { stream: true });
  } catch {
    // A platform may lack the code page.
    return '';
  }
}
