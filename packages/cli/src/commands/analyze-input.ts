// What `analyze` is given to judge: an agreement on the command line, what `run --json` printed, or a Genius log.

import { CounterofferError, limits, type Outcome, type Value } from '@counteroffer/core';
import {
  isMessageList,
  isRecord,
  messageOf,
  parseDecimal,
  printable,
  show,
  showCount,
  showList,
} from '@counteroffer/core/internal';
import { decodeText } from '@counteroffer/files';
import type { NamedIssue, OutcomeSpace } from '@counteroffer/outcomes';
import { isList } from '@counteroffer/outcomes/internal';
import { dataOf, withData } from '@counteroffer/sao';
import type { Scenario } from '@counteroffer/scenarios';
import { readBytes } from '../input.ts';
import {
  type GeniusLog,
  isGeniusLog,
  loggedSession,
  readGeniusLog,
  refuseLog,
  type Session,
  USE_AGREEMENT,
} from './analyze-genius-log.ts';

export interface SavedRun {
  readonly file: string;
  readonly protocol?: string;
  readonly parties: readonly { readonly name: string; readonly strategy?: { readonly name: string } }[];
  readonly content: Readonly<Record<string, unknown>>;
}

/** Reads `a=1,b=x`. A comma separates only where an issue's name follows, so values may hold commas. */
export function parseAgreement(text: string, space: OutcomeSpace): Outcome {
  return parseOutcome(text, space, '=', '--agreement');
}

function parseOutcome(text: string, space: OutcomeSpace, mark: '=' | ':', source: string): Outcome {
  const refuse = (problem: string) => new CounterofferError('invalid-option', `${source} ${problem}.`);
  const longestFirst = space.issues.toSorted((a, b) => b.name.length - a.name.length);
  const names = longestFirst.map(({ name }) => name.trim().replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  const [before, ...parts] = text.split(new RegExp(`(?:^|,)\\s*(${names.join('|')})\\s*${mark}`));
  if (before !== '' || parts.length === 0) {
    throw refuse(
      `must be a list of issue${mark}value. The issues are ${showList(space.issues.map(({ name }) => name))}`,
    );
  }
  const values = new Map<string, Value>();
  for (let at = 0; at < parts.length; at += 2) {
    const issue = longestFirst.find(({ name }) => name.trim() === parts[at])!;
    if (values.has(issue.name)) throw refuse(`names the issue ${show(issue.name)} twice`);
    values.set(issue.name, parseValue(parts[at + 1]!.trim(), issue));
  }
  return space.validate(Object.fromEntries(values));
}

function parseValue(text: string, issue: NamedIssue): Value {
  const listed = isList(issue) ? issue.values.find((value) => String(value).trim() === text) : undefined;
  return listed ?? parseDecimal(text) ?? text;
}

export async function readSavedRun(file: string): Promise<SavedRun | GeniusLog> {
  const text = decodeText(await readSaved(file));
  if (isGeniusLog(text)) return readGeniusLog(text, file);
  let content: unknown;
  try {
    content = JSON.parse(text);
  } catch (cause) {
    throw notARun(file, `it is not JSON (${messageOf(cause)})`, USE_AGREEMENT);
  }
  if (!isRecord(content) || !('agreement' in content)) throw notARun(file, 'it has no "agreement"', USE_AGREEMENT);
  if (content.version !== 1) throw notARun(file, `its version is ${show(content.version)}, and only 1 can be read`);
  const { parties, protocol } = content;
  if (protocol !== undefined && typeof protocol !== 'string')
    throw notARun(file, `its "protocol" is ${show(protocol)}`);
  if (!Array.isArray(parties) || !parties.every((party) => typeof party?.name === 'string')) {
    throw notARun(file, 'its "parties" have no names');
  }
  const named = parties.map(({ name, strategy }) => ({
    name,
    strategy: typeof strategy === 'string' ? { name: strategy } : undefined,
  }));
  return { file, protocol, parties: named, content };
}

/** Checks what was saved against the scenario. */
export function sessionOf(
  saved: SavedRun | GeniusLog,
  { space, profiles }: Scenario,
  warn: (message: string) => void,
): Session {
  if ('content' in saved) return runSession(saved, space, profiles.length);
  return loggedSession(saved, loggedAgreement(saved, space), profiles, warn);
}

/** A run's parties go by position, and a log's by their profiles. */
export function strategyOf(saved: SavedRun | GeniusLog, profile: string, at: number) {
  return ('content' in saved ? saved.parties[at] : saved.parties.find(({ name }) => name === profile))?.strategy;
}

function loggedAgreement({ file, bid }: GeniusLog, space: OutcomeSpace): Outcome | null {
  try {
    return bid === null ? null : parseOutcome(bid, space, ':', 'It');
  } catch (cause) {
    throw refuseLog(file, `its agreement does not fit this scenario (${messageOf(cause)})`);
  }
}

function runSession({ file, protocol, parties, content }: SavedRun, space: OutcomeSpace, nParties: number): Session {
  const { agreement, status, utilities, offers = [], acceptances, messages } = content;
  if (parties.length !== nParties) throw notARun(file, `it has ${parties.length} parties, for ${nParties} profiles`);
  const isUtility = (utility: unknown) => utility === null || typeof utility === 'number';
  if (!Array.isArray(utilities) || utilities.length !== nParties || !utilities.every(isUtility)) {
    throw notARun(file, `its "utilities" are ${show(utilities)}`);
  }
  if (!Array.isArray(offers)) throw notARun(file, `its "offers" are ${show(offers)}`);
  if (messages !== undefined && !isMessageList(messages, nParties))
    throw notARun(file, `its "messages" are ${show(messages)}`);
  const isAcceptance = (it: { party?: number; offer?: number } | null) =>
    Number.isInteger(it?.party) && it!.party! in parties && Number.isInteger(it!.offer) && it!.offer! in offers;
  const answers = protocol === undefined ? undefined : acceptances;
  if (answers !== undefined && !(Array.isArray(answers) && answers.every(isAcceptance))) {
    throw notARun(file, `its "acceptances" are ${show(answers)}`);
  }
  const outcomeOf = (label: string, candidate: unknown) => {
    const resolved = space.resolve(candidate);
    if (typeof resolved === 'string') throw notARun(file, `in ${label}, ${resolved}`);
    return resolved;
  };
  return {
    agreement: agreement === null ? null : outcomeOf('the agreement', agreement),
    status: typeof status === 'string' ? status : undefined,
    // JSON has no -Infinity, which is what no deal is worth without a reserved value.
    utilities: utilities.map((utility) => utility ?? -Infinity),
    offers: offers.map((offer, at) => {
      const { step, party, outcome, data } = offer ?? {};
      const isMediator = protocol !== undefined && party === -1;
      if (!Number.isInteger(step) || !Number.isInteger(party) || !(party in parties || isMediator)) {
        throw notARun(file, `offer ${at} has no valid step and party`);
      }
      return { step, party, outcome: outcomeOf(`offer ${at}`, outcome), data: withinLimits(data) };
    }),
    acceptances: answers,
    messages: messages?.map((message) => ({ ...message, data: withinLimits(message.data) })),
  };
}

/** Data is only shown, so a run is judged all the same if some is too large or too deep for that. */
function withinLimits(data: unknown): unknown {
  try {
    return dataOf(withData(null, data));
  } catch (cause) {
    return `(Not shown. ${messageOf(cause)})`;
  }
}

function notARun(file: string, problem: string, mend = ''): CounterofferError {
  const source = file === '-' ? 'The input' : `"${file}"`;
  return new CounterofferError(
    'invalid-file',
    printable(`${source} is not what run --json prints for this scenario: ${problem}. ${mend}`.trimEnd()),
  );
}

async function readSaved(file: string): Promise<Buffer> {
  const bytes = await readBytes(file);
  if (bytes.length <= limits.fileBytes) return bytes;
  if (isGeniusLog(decodeText(bytes.subarray(0, 1024)))) throw refuseLog(file, 'it is too large to be of one session');
  const problem = `${show(file)} has more than ${showCount(limits.fileBytes)} bytes. Save the run with --no-offers.`;
  throw new CounterofferError('too-large', problem);
}
