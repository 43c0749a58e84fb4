// Any bytes can be read as Windows-1252. Those of another code page then give words that no Western language has.

const ODD_WORDS = [
  // Signs that no word holds, or none between its letters.
  /[\u0080-\u009fƒˆ˜¦¨¯¸¬¤¶‰÷]|[†‡].|‚[^a-z]/,
  /\p{L}[¡¢£¥§©«»±¹¼½¾¿„‚‹›]\p{L}|(?<!m)³\p{L}|[a-z][ŠŒŽŸ]/u,
  // Another script comes out as nothing but accents.
  /[À-ÖØ-öø-ÿ]{5}/,
  // Letters of different languages in one word, as Czech, Polish and Turkish give.
  /[šžý].*[èøìùæ]|[èøìùæ].*[šžý]|ø[íá]|\p{Ll}ì\p{Ll}{2}|ñ[sc]|œ[cæw]|[çü].*[ýþð]|[ýþð].*[çü]/u,
];
/** Two accents that make a word, or nearly one, as in Icelandic, French and Estonian. */
const SHORT_WORD = /[çñþðß]|[äöõüé]{2}|å[åæø]|óó/i;
const OPENS = /[\u00a0\u00ad«»‹›„“‘’´¿¡–—…•·]/;
const CLOSES = /[\u00a0\u00ad«»‹›“”‘’´–—…·®™²¹ªº]/;
const JOINS_SIGNS = /[\u00a0«»“”…–€£°]/;

/** So many words with accents settle it. */
const MOST_WORDS = 2000;

/** Where the first odd word starts, if a good part of the words with accents are odd. */
export function firstForeignWord(text: string): number | undefined {
  const odd: number[] = [];
  const words = /[a-z]{0,9}[\u0080-\uffff][a-z\u0080-\uffff]{0,100}/gi;
  let count = 0;
  for (let word = words.exec(text); word && count < MOST_WORDS; word = words.exec(text), count++) {
    if (isOdd(word[0])) odd.push(word.index);
  }
  return odd.length >= count / 4 ? odd[0] : undefined;
}

function isOdd(word: string): boolean {
  if (word.length > 1 && ODD_WORDS.some((sign) => sign.test(word))) return true;
  return [...word.matchAll(/(?=([\u0080-\uffff])([\u0080-\uffff]))/g)].some(([, first, second]) => {
    const [isFirstLetter, isSecondLetter] = [first!, second!].map((it) => /[^\P{L}ªºµ]/u.test(it));
    if (isFirstLetter && isSecondLetter) return !/[a-z]{2}/i.test(word) && !SHORT_WORD.test(first! + second!);
    if (isFirstLetter || isSecondLetter) return isFirstLetter ? !CLOSES.test(second!) : !OPENS.test(first!);
    return first !== second && !JOINS_SIGNS.test(first! + second!);
  });
}
