// What `run` does with a scenario of one centre and several edges.
import { CounterofferError } from '@counteroffer/core';
import { counted, show } from '@counteroffer/core/internal';
import { type CentreScenario, negotiateWithEdgesAsync } from '@counteroffer/protocols';
import { listCentreScenarios } from '@counteroffer/protocols/disk';
import type { Strategy } from '@counteroffer/sao';
import { parseCentreStrategy } from '@counteroffer/tournaments/internal';
import type { Output } from '../output.ts';
import type { ProgramFlags } from '../program-flags.ts';
import { writeReport } from '../report-file.ts';
import type { ReportChoice } from '../scenario-options.ts';
import { checkAlternating, loadStrategy, tellUsage } from '../strategies.ts';
import { namesModule, withPlaceIn } from '../user-module.ts';
import { refuseOtherFlags, tellCentreNotes } from './centre-flags.ts';
import { asJson, asText, summariesOf } from './centre-report.ts';
import { runSettings } from './run-report.ts';

const DEFAULT_STEPS = 100;
const FLAGS = [
  ...['strategies', 'steps', 'timeLimit', 'seed', 'python', 'agentOutput'],
  ...['offers', 'json', 'report', 'epsilon', 'search'],
];

interface Flags extends ProgramFlags, ReportChoice {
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
  })
    .catch(withPlaceIn(texts.filter(namesModule)))
    .finally(() => tellUsage([...new Set(strategies)], output));
  const limits = { nSteps, timeLimit, seed };
  const run = { scenario: scenario!, strategies, result };
  output.out(flags.json ? asJson(run, limits, flags.offers) : asText(run));
  if (flags.report === undefined) return;
  const [summaries, headings] = [summariesOf(run, flags), { title: scenario!.name, subtitle: runSettings(limits) }];
  await writeReport(flags.report, (plots) => plots.centreReport(summaries, headings), output);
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
  await checkAlternating(texts);
  const load = (text: string) => (/^lookAhead(:|$)/.test(text) ? parseCentreStrategy(text) : loadStrategy(text, flags));
  const strategies = await Promise.all(texts.map(load));
  return Array.from({ length: edges.length + 1 }, (_, at) => strategies[at] ?? strategies.at(-1)!);
}
