// The round robins of docs/topics/negotiating/pareto-seeker.md. FIELD=catalog plays the catalogue, which takes minutes; give it a
// RESULTS_DIR to be able to stop and resume. PART is heldOut (the default), generated or tuning; STEPS is 200.
import { existsSync } from 'node:fs';
import { negotiate, parseStrategy, strategyCatalog } from 'counteroffer';
import { runTournament, type TournamentResult } from 'counteroffer/tournaments';
import { generateScenarios } from '../generated.ts';
import { REFERENCE_SCENARIOS } from '../reference.ts';
import { duration, report } from '../report.ts';
import { loadSplit, type SplitScenario } from '../split.ts';

const N_STEPS = Number(process.env.STEPS ?? 200);
const SEEKER = 'paretoSeeker';
const CLASSICS = ['boulware', 'linear', 'conceder', 'tough', 'micro', 'naiveTitForTat'];
const CATALOG = strategyCatalog.map(({ name }) => name).filter((name) => !['dealmaker', 'sparring'].includes(name));

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);
const mean = (values: readonly number[]) => sum(values) / values.length;
const ufunsOf = ({ scenario }: SplitScenario) => scenario.profiles.slice(0, 2).map(({ ufun }) => ufun);
const isDiscounted = (it: SplitScenario) => ufunsOf(it).some(({ discounts }) => discounts.length > 0);
const isHuge = ({ scenario }: SplitScenario) => scenario.space.cardinality > 1_000_000;

const KINDS: Record<string, (it: SplitScenario) => boolean> = {
  all: () => true,
  'no discount': (it) => !isDiscounted(it),
  discount: isDiscounted,
  'reserved value': (it) => ufunsOf(it).some(({ reservedValue }) => reservedValue > 0),
  'up to 100 outcomes': ({ scenario }) => scenario.space.cardinality <= 100,
  'over a million outcomes': isHuge,
};

/** The seeker against the best of the others. Scenarios of a family are alike, so the error counts families. */
function reportLead(kind: string, part: readonly SplitScenario[], { ranking, scenarios }: TournamentResult): void {
  const means = new Map(scenarios.map(({ name, means }) => [name, means]));
  const rows = ranking.map(({ name }, at) => ({ name, scores: part.map((it) => means.get(it.scenario.name)![at]!) }));
  const ours = rows.find(({ name }) => name === SEEKER)!.scores;
  const rival = rows.filter(({ name }) => name !== SEEKER).sort((a, b) => mean(b.scores) - mean(a.scores))[0]!;
  const leads = ours.map((score, at) => score - rival.scores[at]!);
  const lead = mean(leads);
  const residuals = [...new Set(part.map(({ family }) => family))].map((family) =>
    sum(leads.filter((_, at) => part[at]!.family === family).map((value) => value - lead)),
  );
  const error = (Math.hypot(...residuals) / part.length) * Math.sqrt(residuals.length / (residuals.length - 1));
  report(
    `${kind} (${part.length} in ${residuals.length} families)`,
    mean(ours).toFixed(3),
    `${rival.name} ${mean(rival.scores).toFixed(3)}; lead ${lead.toFixed(3)}, standard error ${error.toFixed(3)}, ` +
      `${((100 * lead) / mean(rival.scores)).toFixed(1)}%; ahead in ${leads.filter((value) => value > 0).length}`,
  );
}

/** Against Boulware, whose games are the longest and who takes next to no time itself. */
function reportSpeed(part: readonly SplitScenario[]): void {
  const strategies = [SEEKER, 'boulware'].map(parseStrategy);
  const seconds = part.map((it) => {
    const parties = ufunsOf(it).map((ufun, seat) => ({ ufun, strategy: strategies[seat]! }));
    const times = Array.from({ length: 3 }, () => {
      const start = performance.now();
      negotiate({ nSteps: N_STEPS, parties });
      return (performance.now() - start) / 1000;
    });
    return Math.min(...times);
  });
  seconds.sort((a, b) => a - b);
  const quantile = (share: number) => duration(seconds[Math.floor(share * (seconds.length - 1))]!);
  report('a game, median scenario', quantile(0.5), `nine in ten within ${quantile(0.9)}, slowest ${quantile(1)}`);
}

const { FIELD = 'classics', PART = 'heldOut', RESULTS_DIR } = process.env;
if (!['classics', 'catalog'].includes(FIELD)) throw new Error('FIELD must be classics or catalog.');
if (!['heldOut', 'generated', 'tuning'].includes(PART)) throw new Error('PART must be heldOut, generated or tuning.');

if (PART === 'generated' || existsSync(REFERENCE_SCENARIOS)) {
  const all = PART === 'generated' ? generateScenarios() : await loadSplit();
  const part = all.filter(({ isHeldOut }) => isHeldOut === (PART !== 'tuning'));
  const result = await runTournament({
    strategies: FIELD === 'catalog' ? CATALOG : [SEEKER, ...CLASSICS],
    scenarios: part.map(({ scenario }) => scenario),
    nSteps: N_STEPS,
    workers: 0,
    out: RESULTS_DIR,
  });
  const seat = result.ranking.findIndex(({ name }) => name === SEEKER);
  for (const [at, { name, scores, faults }] of result.ranking.entries()) {
    const [ours, theirs] = [result.payoffs[seat]![at]!, result.payoffs[at]![seat]!].map((it) => it.toFixed(3));
    const agreements = scores.agreementRate.mean.toFixed(2);
    const remark = `agrees in ${agreements}; gets ${theirs} to the seeker's ${ours}; ${faults} faults`;
    report(name, scores.advantage.mean.toFixed(3), remark);
  }
  console.log();
  for (const [kind, isOfKind] of Object.entries(KINDS)) {
    if (part.some(isOfKind)) reportLead(kind, part.filter(isOfKind), result);
  }
  reportSpeed(part);
} else console.log(`  Skipped: there is no ${REFERENCE_SCENARIOS}. Set REFERENCE_DIR, or PART=generated.`);
