import { createHash } from 'node:crypto';
import path from 'node:path';
import type { Ufun } from '@counteroffer/preferences';
import type { NegotiatorContext } from '@counteroffer/sao';
import { issueData, refuser } from '@counteroffer/scenarios/internal';
import type { RequestOf } from '../messages.ts';
import type { Platform } from '../platform.ts';

type Start = RequestOf<'start'>;
type ScenarioKeys = 'scenarioId' | 'issues' | 'preferences';

/** The part that a ufun decides, as JSON without its braces. It can be megabytes, and serves many games. */
const written = new WeakMap<Ufun, Map<Platform, Promise<string>>>();

async function writeScenario(platform: Platform, ufun: Ufun): Promise<string> {
  const refuse = refuser(platform.title);
  const issues = ufun.space.issues.map((issue) => issueData(issue, refuse));
  const json = JSON.stringify({ issues, preferences: await platform.preferences(ufun, refuse) });
  return `"scenarioId":"${createHash('sha256').update(json).digest('hex').slice(0, 32)}",${json.slice(1, -1)}`;
}

export function scenarioPart(platform: Platform, ufun: Ufun): Promise<string> {
  const byPlatform = written.get(ufun) ?? new Map();
  if (!byPlatform.has(platform)) written.set(ufun, byPlatform.set(platform, writeScenario(platform, ufun)));
  return byPlatform.get(platform);
}

/** The line that opens a game. Throws `unsupported` for what the platform cannot express. */
export async function startMessage(
  platform: Platform,
  context: NegotiatorContext,
  own: Pick<Start, 'agent' | 'options'>,
): Promise<string> {
  const { ufun, rng, party, nParties, partyNames, storage, annotation = null, privateAnnotation = null } = context;
  platform.checkSession?.(context, refuser(platform.title));
  const limit = (amount = Infinity) => (amount < Infinity ? amount : null);
  const rest: Omit<Start, ScenarioKeys> = {
    type: 'start',
    ...own,
    seed: rng.int(2 ** 31),
    party,
    nParties,
    partyNames: partyNames ? [...partyNames] : null,
    nSteps: limit(context.nSteps),
    timeLimit: limit(context.timeLimit),
    turnTimeLimit: limit(context.turnTimeLimit),
    storage: storage === undefined ? null : path.resolve(storage),
    annotation,
    privateAnnotation,
  };
  return `${JSON.stringify(rest).slice(0, -1)},${await scenarioPart(platform, ufun)}}`;
}
