import { isDeepStrictEqual } from 'node:util';
import { show } from '@counteroffer/core/internal';
import type { RecordedRequest } from '../calls/recording.ts';

/** How much of what comes before a difference is shown with it. */
const LEAD = 30;
const SETTINGS = ['model', 'temperature', 'maxOutputTokens', 'seed'] as const;

/** Where a request parts from a recorded one, and a measure of how near the two are. */
export function compareRequests(now: RecordedRequest, then: RecordedRequest): { nearness: number; difference: string } {
  const [text, recorded] = [now, then].map(({ messages }) => messages.map((it) => it.content).join('\n')) as [
    string,
    string,
  ];
  const setting = SETTINGS.find((name) => now[name] !== then[name]);
  let at = 0;
  while (at < text.length && text[at] === recorded[at]) at++;
  const nearness = at + (setting ? 0 : 0.5);
  if (text !== recorded) {
    const around = (whole: string) => show(whole.slice(Math.max(0, at - LEAD), at + 2 * LEAD));
    return { nearness, difference: `has ${around(recorded)} where the prompt now has ${around(text)}` };
  }
  if (setting === 'seed') return { nearness, difference: 'is from a session with another seed, or from another seat' };
  if (setting) return { nearness, difference: `has ${show(then[setting])} as ${setting}, not ${show(now[setting])}` };
  return {
    nearness,
    difference: `has ${isDeepStrictEqual(now.schema, then.schema) ? 'other roles' : 'another schema'}`,
  };
}
