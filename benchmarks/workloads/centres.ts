// The figures of docs/topics/protocols/centres.md: what `lookAhead` gains over the same strategy on side ufuns, and what it costs.
// Its defaults were chosen on the seeds 'tune0' to 'tune59', which are not used here. SCENARIOS is 100 of each kind.
import { parseStrategy, type Strategy } from 'counteroffer';
import {
  type CentreScenario,
  dinnersScenario,
  jobHuntScenario,
  lookAhead,
  negotiateWithEdges,
  targetQuantityScenario,
} from 'counteroffer/protocols';
import { estimate } from '../../packages/tournaments/src/statistics/inference.ts';
import { duration, report } from '../report.ts';

const N_SCENARIOS = Number(process.env.SCENARIOS ?? 100);
const EDGES = ['boulware', 'linear', 'conceder', 'micro', 'naiveTitForTat', 'dealmaker', 'tough'];
const KINDS: Record<string, (options: { seed?: string; nEdges?: number }) => CentreScenario> = {
  'job hunt': jobHuntScenario,
  'target quantity': targetQuantityScenario,
  dinners: dinnersScenario,
};

function utilityOf({ name, centre, edges }: CentreScenario, strategy: Strategy, edge: string): number {
  const others = edges.map((it) => ({ ...it, strategy: parseStrategy(edge) }));
  return negotiateWithEdges({ centre: { ...centre, strategy }, edges: others, seed: name }).utilities[0]!;
}

const mean = (numbers: readonly number[]) => estimate(numbers).mean;

/** With its 95% margin over scenarios. */
function showGain(gains: readonly number[]): string {
  const { mean, interval } = estimate(gains);
  return `${mean.toFixed(3)} ± ${((interval?.[1] ?? Number.NaN) - mean).toFixed(3)}`;
}

for (const [kind, generate] of Object.entries(KINDS)) {
  const scenarios = Array.from({ length: N_SCENARIOS }, (_, at) => generate({ seed: `unseen-${at}` }));
  for (const strategy of ['boulware', 'dealmaker'].map(parseStrategy)) {
    const table = (centre: Strategy) => scenarios.map((it) => EDGES.map((edge) => utilityOf(it, centre, edge)));
    const [greedy, ahead] = [table(strategy), table(lookAhead({ strategy }))];
    const gains = ahead.map((row, at) => row.map((utility, edge) => utility - greedy[at]![edge]!));
    const means = `from ${mean(greedy.flat()).toFixed(3)} to ${mean(ahead.flat()).toFixed(3)}`;
    report(`${kind}, ${strategy.name}: gain`, showGain(gains.map(mean)), means);
    for (const [at, edge] of EDGES.entries()) report(`  against ${edge}`, showGain(gains.map((row) => row[at]!)));
  }
}

for (const [kind, generate] of Object.entries(KINDS)) {
  for (const nEdges of [4, 12, 100]) {
    const [scenario, start] = [generate({ nEdges }), process.cpuUsage()];
    utilityOf(scenario, lookAhead(), 'linear');
    const { user, system } = process.cpuUsage(start);
    report(`${kind}, all sessions with ${nEdges} edges`, duration((user + system) / 1e6));
  }
}
