// The XML log that Genius writes of a session or a tournament.
import type { SummaryOptions } from '@counteroffer/analysis';
import { CounterofferError, type Outcome } from '@counteroffer/core';
import { counted, messageOf, parseDecimal, printable, show } from '@counteroffer/core/internal';
import { childrenOf, parseXml, rootTag, type XmlElement } from '@counteroffer/files';
import type { Profile } from '@counteroffer/scenarios';

export type Session = NonNullable<SummaryOptions['result']>;

export const USE_AGREEMENT = 'To judge a deal, give it as --agreement issue=value,…';
const SESSION = 'NegotiationOutcome';
/** Logs that were edited or exported may be rounded. */
const TOLERANCE = 0.005;

interface LoggedParty {
  /** That of its profile. */
  readonly name: string;
  readonly strategy?: { readonly name: string };
  readonly utility?: number;
  /** Discount included. */
  readonly payoff?: number;
}

export interface GeniusLog {
  readonly file: string;
  readonly parties: readonly LoggedParty[];
  /** As `Rent: mid, Lease: long`, or `null` without an agreement. */
  readonly bid: string | null;
  readonly relativeTime?: number;
}

export function isGeniusLog(text: string): boolean {
  return /^\s*</.test(text) && (['Tournament', 'Session'].includes(rootTag(text)!) || text.includes(`<${SESSION}`));
}

export function refuseLog(file: string, problem: string): CounterofferError {
  const source = file === '-' ? 'The input' : `"${file}"`;
  return new CounterofferError(
    'invalid-file',
    printable(`${source} is a Genius log, but ${problem}. ${USE_AGREEMENT}`),
  );
}

export function readGeniusLog(text: string, file: string): GeniusLog {
  const sessions = sessionsIn(text, file);
  const [session] = sessions;
  if (!session || sessions.length > 1) {
    throw refuseLog(file, `it holds ${counted(sessions.length, 'session')}, and only a log of one can be judged`);
  }
  const outcome = session.attributes.get('finalOutcome')?.trim();
  const bid = outcome === '-' ? null : /^Bid\[(.*?)(, )?\]$/s.exec(outcome ?? '')?.[1];
  if (bid === undefined) throw refuseLog(file, 'its session failed, or has no finalOutcome that can be read');
  const parties = childrenOf(session, 'resultsOfAgent').map((party) => {
    const profile = party.attributes
      .get('utilspace')
      ?.split(/[\\/:]/)
      .at(-1);
    if (!profile) throw refuseLog(file, `the party on line ${party.line} has no utilspace`);
    const [utility, payoff] = [numberIn(party, 'finalUtility'), numberIn(party, 'discountedUtility')];
    const agent = party.attributes.get('agentClass')?.split('.').at(-1);
    return { name: profile.replace(/\.xml$/i, ''), strategy: agent ? { name: agent } : undefined, utility, payoff };
  });
  if (parties.length < 2) throw refuseLog(file, 'its session names fewer than two parties');
  return { file, parties, bid, relativeTime: numberIn(session, 'timeOfAgreement') };
}

function sessionsIn(text: string, file: string): XmlElement[] {
  try {
    const root = parseXml(text, file);
    return root.tag === SESSION ? [root] : childrenOf(root, SESSION);
  } catch (cause) {
    throw refuseLog(file, `it cannot be read (${messageOf(cause)})`);
  }
}

function numberIn({ attributes }: XmlElement, name: string): number | undefined {
  return parseDecimal(attributes.get(name) ?? '');
}

/** What the profiles got. `warn` is told where the log says otherwise, as when a profile was edited since. */
export function loggedSession(
  { parties, relativeTime = 0 }: GeniusLog,
  agreement: Outcome | null,
  profiles: readonly Profile[],
  warn: (message: string) => void,
): Session {
  const time = { step: 0, elapsed: 0, relativeTime: Math.min(1, Math.max(0, relativeTime)) };
  const utilities = profiles.map(({ name, ufun }) => {
    const logged = parties.find((party) => party.name === name);
    // A session without agreement is logged without its time.
    if (agreement === null) return logged?.payoff ?? ufun.reservedValue;
    const utility = ufun.evaluate(agreement);
    if (Math.abs(utility - (logged?.utility ?? utility)) > TOLERANCE) {
      warn(`The log gives ${show(name)} a utility of ${logged!.utility}, but its profile gives ${utility}.`);
    }
    return ufun.evaluate(agreement, time);
  });
  return { agreement, utilities };
}
