import { CounterofferError } from '@counteroffer/core';
import { SHORTEST_SECRET } from '../calls/secrets.ts';

export const KEY_VARIABLE = 'COUNTEROFFER_API_KEY';
/** A user name or password; any query but the version that some servers need; a fragment; an option for a key. */
const PLACES_FOR_KEYS = /:\/\/[^/\s]*@|\?(?!api-version=[\w.-]+(:|$))|#|:\s*(api[_-]?)?(key|token)\s*=/i;
/** A path may hold any sign. */
const PATH_OPTIONS = /:\s*(instructions|record|replay)\s*=[^:]*/g;

/** Whether a text names a model on a server that speaks the OpenAI chat protocol. */
export function namesChatModel(text: string): boolean {
  return text.startsWith('chat:');
}

/** Errors repeat a command's arguments, so this comes before they are parsed. */
export function refuseKeysInArguments(args: readonly string[]): void {
  for (const item of args.flatMap((arg) => arg.replace(/^--[\w-]+=/, '').split(','))) {
    if (namesChatModel(item.trim())) refuseWrittenKey(item.trim());
    else if (/https?:\/\//i.test(item) && holdsKey(item, KEY_VARIABLE)) throw writtenKey();
  }
}

/** A strategy's text is printed and stored, so one that may hold a key is refused without being repeated. */
export function refuseWrittenKey(text: string): void {
  const variable = /:\s*keyVariable\s*=([^:]*)/.exec(text)?.[1]?.trim() ?? KEY_VARIABLE;
  const hasPlaceForKey = PLACES_FOR_KEYS.test(text.replace(PATH_OPTIONS, ''));
  if (hasPlaceForKey || holdsKey(text, KEY_VARIABLE) || holdsKey(text, variable)) throw writtenKey();
  if (variable === KEY_VARIABLE || process.env[variable]) return;
  throw new CounterofferError('invalid-option', 'keyVariable must be the name of an environment variable that is set.');
}

function holdsKey(text: string, variable: string): boolean {
  const key = process.env[variable]?.trim() ?? '';
  return key.length >= SHORTEST_SECRET && (text.includes(key) || text.includes(encodeURIComponent(key)));
}

function writtenKey(): CounterofferError {
  const problem =
    'A chat: strategy may hold no key, user name, password or query, since its text is printed and stored.';
  return new CounterofferError('invalid-option', `${problem} Keep the key in ${KEY_VARIABLE} alone.`);
}
