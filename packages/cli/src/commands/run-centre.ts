// What `run` does with a scenario of one centre and several edges.
import { CounterofferError } from '@counteroffer/core';
import { counted, printable, show } from '@counteroffer/core/internal';
import { type CentreResult, type CentreScenario, negotiateWithEdgesAsync } from '@counteroffer/protocols';
import { listCentreScenarios } from '@counteroffer/protocols/disk';
import type { Strategy } from '@counteroffer/sao';
import { parseCentreStrategy } from '@counteroffer/tournaments/internal';
import { formatUtility, formatValue } from '../format.ts';
import type { Output } from '../output.ts';
import type { ProgramFlags } from '../program-flags.ts';
import { loadStrategy, tellUsage } from '../strategies.ts';
import { formatTable, right } from '../table.ts';
import { namesModule, withPlaceIn } from '../user-module.ts';
import { refuseOtherFlags, tellCentreNotes } from './centre-flags.ts';

const DEFAULT_STEPS = 100;
const FLAGS = ['strategies', 'steps', 'timeLimit', 'seed', 'offers', 'json', 'python', 'agentOutput'];

interface Flags extends ProgramFlags {
  readonly strategies?: string[];
  readonly steps?: number;
  readonly timeLimit?: number;
  readonly seed: number;
  readonly offers: boolean;
  readonly json?: boolean;
}

export async function runCentre(sources: readonly string[], flags: Flags, output: Output): Promise<void> {
  refuseOtherFlags(flags, FLAGS);
  const [scenario, ...others] = await listCentreScenarios(sources);
  if (others.length > 0) {
    throw new CounterofferError('invalid-option', `That is ${others.length + 1} scenarios, where one is needed.`);
  }
  const { centre, edges } = scenario!;
  tellCentreNotes(scenario!, output);
  const texts = flags.strategies ?? ['boulware'];
  const strategies = await seat(scenario!, texts, flags);
  const { steps, timeLimit, seed } = flags;
  const nSteps = steps ?? (timeLimit === undefined ? DEFAULT_STEPS : undefined);
  const result = await negotiateWithEdgesAsync({
    centre: { ...centre, strategy: strategies[0]! },
    edges: edges.map((edge, at) => ({ ...edge, strategy: strategies[at + 1]! })),
    nSteps,
    timeLimit,
    seed,
  }).catch(withPlaceIn(texts.filter(namesModule)));
  tellUsage([...new Set(strategies)], output);
  if (!flags.json) return output.out(asText(scenario!, strategies, result));
  const { deals, utilities } = result;
  const parties = [centre, ...edges].map(({ name }, at) => ({ name, strategy: strategies[at]!.name }));
  const sessions = result.sessions.map(({ offers, acceptances, faults: _thrownInstead, ...end }) =>
    flags.offers ? { ...end, offers, acceptances } : end,
  );
  const settings = { nSteps: nSteps ?? null, timeLimit: timeLimit ?? null, seed };
  const report = {
    version: 1,
    scenario: scenario!.name,
    parties,
    notes: scenario!.notes,
    ...settings,
    deals,
    utilities,
    sessions,
  };
  output.out(`${JSON.stringify(report)}\n`);
}

/** For the centre, and then for each edge. */
async function seat(
  { name, edges }: CentreScenario,
  texts: readonly string[],
  flags: ProgramFlags,
): Promise<Strategy[]> {
  if (texts.length > 2 && texts.length !== edges.length + 1) {
    const problem = `--strategies has ${texts.length}, and ${show(name)} has a centre and ${counted(edges.length, 'edge')}.`;
    throw new CounterofferError(
      'invalid-option',
      `${problem} Give one for all, one for each role, or one for each party.`,
    );
  }
  const load = (text: string) => (/^lookAhead(:|$)/.test(text) ? parseCentreStrategy(text) : loadStrategy(text, flags));
  const strategies = await Promise.all(texts.map(load));
  return Array.from({ length: edges.length + 1 }, (_, at) => strategies[at] ?? strategies.at(-1)!);
}

function asText(
  { name, centre, edges }: CentreScenario,
  strategies: readonly Strategy[],
  result: CentreResult,
): string {
  const rows = result.sessions.map(({ agreement, step, status, utilities }, at) => {
    const { name, ufun } = edges[at]!;
    const terms =
      agreement && ufun.space.issues.map((issue) => `${issue.name}: ${formatValue(agreement[issue.name]!)}`);
    const deal = terms?.join(', ') ?? (status === 'timedOut' ? 'none: time ran out' : 'none: a party ended it');
    return [
      name,
      strategies[at + 1]!.name,
      deal,
      String(step),
      ...[ufun.reservedValue, utilities[1]!, utilities[0]!].map(formatUtility),
    ];
  });
  const columns = [
    ...['Edge', 'Strategy', 'Deal'].map((title) => ({ title })),
    ...['Step', 'Reserved', 'Utility', 'Centre so far'].map(right),
  ];
  const [utility, reserved] = [result.utilities[0]!, centre.ufun.reservedValue].map(formatUtility);
  return [
    `${printable(name)}: a centre and ${counted(edges.length, 'edge')}\n`,
    formatTable(columns, rows),
    `${printable(`The centre, ${centre.name} (${strategies[0]!.name}),`)} gets ${utility}. Its reserved value is ${reserved}.\n`,
  ].join('\n');
}
