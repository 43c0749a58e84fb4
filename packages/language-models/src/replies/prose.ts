// Tells a move from an object that prose only talks about. A doubt costs one correction, and a mistake may cost the deal.
import type { Found } from './objects.ts';

/** How much of the prose on each side of an object is looked at. */
const NEARBY = 200;
const CLAUSE_END = /[.!?;,]\s|\n|\b(?:but|so|instead(?! of))\b/;
const UNMEANT =
  /n['’]t\b|\b(?:not|cannot|never|refuse|rather than|instead of|if|could|might|maybe|perhaps|examples?|instance|e\.g|such as|looks? like|format|template|said|says|wrote|wants?|asks?|asked|told|previous|earlier)\b/;
const RETRACTION = /^[\s`.]*(?:but )?(?:wait\b|actually\b|no[,.]|correction\b|on second thought|scratch that)/i;
const REFUSAL =
  /\b(?:cannot|can['’]t|won['’]t|don['’]t|not|unable to) (?:accept|agree)|\b(?:I|we) (?:must )?(?:reject|decline|refuse)/i;

/** Whether the object is part of a sentence, or the words next to it deny it or give it as an example. */
export function isOnlyMentioned(answer: string, { source, start }: Found): boolean {
  const before = answer.slice(Math.max(0, start - NEARBY), start).replace(/```\w*\s*$/, '');
  const after = answer.slice(start + source.length, start + source.length + NEARBY);
  const leadIn = before.toLowerCase().replace(/[\s`*"'[:,]+$/, '');
  const clause = /(?<!e\.g)[.!?]$/.test(leadIn) ? '' : leadIn.split(CLAUSE_END).at(-1)!;
  const isSentenceUnfinished = /^[`*"']*(?:\?|,? *\p{Ll})/u.test(after);
  return UNMEANT.test(clause) || isSentenceUnfinished || RETRACTION.test(after);
}

/** Whether the words outside the objects turn an offer down. */
export function refusesInProse(answer: string, objects: readonly Found[]): boolean {
  const starts = [0, ...objects.map(({ start, source }) => start + source.length)];
  return starts.some((start, at) => REFUSAL.test(answer.slice(start, objects[at]?.start)));
}
