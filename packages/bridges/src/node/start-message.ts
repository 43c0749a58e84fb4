import { createHash } from 'node:crypto';
import path from 'node:path';
import type { Ufun } from '@counteroffer/preferences';
import type { NegotiatorContext } from '@counteroffer/sao';
import { issueData, refuser } from '@counteroffer/scenarios/internal';
import type { RequestOf } from '../messages.ts';
import type { Platform } from '../platform.ts';

type Start = RequestOf<'start'>;
type ScenarioKeys = 'scenarioId' | 'issues' | 'preferences' | 'partnerPreferences';

type Writer = (platform: Platform, ufun: Ufun) => Promise<string>;

/** Each part that a ufun decides is JSON without its braces. It can be megabytes, and serves many games. */
function writtenOnce(write: Writer): Writer {
  const written = new WeakMap<Ufun, Map<Platform, Promise<string>>>();
  return (platform, ufun) => {
    const byPlatform = written.get(ufun) ?? new Map();
    if (!byPlatform.has(platform)) written.set(ufun, byPlatform.set(platform, write(platform, ufun)));
    return byPlatform.get(platform);
  };
}

async function writeScenario(platform: Platform, ufun: Ufun): Promise<string> {
  const refuse = refuser(platform.title);
  const issues = ufun.space.issues.map((issue) => issueData(issue, refuse));
  const json = JSON.stringify({ issues, preferences: await platform.preferences(ufun, refuse) });
  return `"scenarioId":"${createHash('sha256').update(json).digest('hex').slice(0, 32)}",${json.slice(1, -1)}`;
}

async function writePartner(platform: Platform, ufun: Ufun): Promise<string> {
  return `"partnerPreferences":${JSON.stringify(await platform.preferences(ufun, refuser(platform.title)))}`;
}

export const scenarioPart = /* @__PURE__ */ writtenOnce(writeScenario);
const partnerPart = /* @__PURE__ */ writtenOnce(writePartner);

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
  const parts = [JSON.stringify(rest).slice(1, -1), await scenarioPart(platform, ufun)];
  if (context.partnerUfun && platform.takesPartnerUfun) parts.push(await partnerPart(platform, context.partnerUfun));
  return `{${parts.join()}}`;
}
