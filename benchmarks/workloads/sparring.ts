// The figures of docs/topics/judging/sparring.md: what a step of a sparring partner costs, and how well a field of them predicts
// results against NegoLog's agents. Those games take minutes; give a RESULTS_DIR to be able to stop and resume.
// STEPS is 200, SCENARIOS is 8, and SEED names the set of scenarios.
import path from 'node:path';
import { createRng, negotiate, sparringField, strategyCatalog, tough } from 'counteroffer';
import { stopPrograms } from 'counteroffer/bridges';
import { randomScenario } from 'counteroffer/scenarios';
import { runTournament } from 'counteroffer/tournaments';
import { spearman } from '../../packages/sao/src/mechanism/correlation.ts';
import { FIELDS, locate } from '../fields.ts';
import { median } from '../measure.ts';
import { duration, report } from '../report.ts';

const { PYTHON, RESULTS_DIR, STEPS = '200', SCENARIOS = '8', SEED = 'report' } = process.env;
/** One of each kind in the catalogue, and time-based ones from soft to hard. */
const ENTRANTS = `conceder linear boulware timeBased:curve=20 timeBased:curve=10:stochastic=true lastOriented
  additiveAllFollowing naiveTitForTat niceTitForTat hybrid paretoSeeker tough topFraction micro`.split(/\s+/);

/** In processor time, with the set-up, the protocol and a partner that costs next to nothing. */
function reportSpeed(): void {
  const [own, other] = randomScenario({ issues: [10, 10, 10, 10, 10], conflict: 1 }).profiles.map(({ ufun }) => ufun);
  const costs = sparringField().map((strategy) => {
    const parties = [
      { ufun: own!, strategy },
      { ufun: other!, strategy: tough() },
    ];
    const play = () => Array.from({ length: 20 }, (_, seed) => negotiate({ nSteps: 1000, parties, seed }).step);
    play();
    const start = process.cpuUsage();
    const steps = play().reduce((a, b) => a + b);
    return {
      isModelling: strategy.habits.includes('modelsPartner'),
      seconds: process.cpuUsage(start).user / 1e6 / steps,
    };
  });
  for (const modelling of [false, true]) {
    const seconds = costs.filter(({ isModelling }) => isModelling === modelling).map(({ seconds }) => seconds);
    const label = `a step on 10^5 outcomes, ${modelling ? 'with' : 'without'} a model`;
    report(label, duration(median(seconds)), `slowest of ${seconds.length}: ${duration(Math.max(...seconds))}`);
  }
}

/** Without discounts, which NegoLog's agents cannot see. */
const scenarios = Array.from({ length: Number(SCENARIOS) }, (_, at) => {
  const seed = `${SEED}-${at}`;
  const rng = createRng(seed);
  const issues = Array.from({ length: 3 + rng.int(3) }, () => 3 + rng.int(4));
  return randomScenario({ seed, issues, conflict: rng.uniform(0.6, 1), reservedValue: [0, 0.25, 0, 0.5][at % 4]! });
});

/** Each entrant's results against a field, in the order of `ENTRANTS`. */
async function scoresAgainst(opponents: readonly string[], out?: string) {
  const options = { strategies: ENTRANTS, opponents, scenarios, nSteps: Number(STEPS), python: PYTHON, out };
  const result = await runTournament({ ...options, workers: 0 });
  for (const { name, count, cause } of result.faults) report(`faults of ${name}`, String(count), cause);
  return ENTRANTS.map((entrant) => {
    const at = result.ranking.findIndex(({ name }) => name === entrant);
    const { advantage, agreementRate } = result.ranking[at]!.scores;
    const byScenario = result.scenarios.map(({ means }) => means[at]!);
    return { advantage: advantage.mean, agreed: agreementRate.mean, byScenario };
  });
}

type Scores = Awaited<ReturnType<typeof scoresAgainst>>;

function reportLikeness(label: string, real: Scores, standIn: Scores): void {
  const correlation = (of: (scores: Scores[number]) => number) => spearman(real.map(of), standIn.map(of)) ?? 0;
  const error = (score: 'advantage' | 'agreed') =>
    (real.reduce((sum, it, at) => sum + Math.abs(it[score] - standIn[at]![score]), 0) / real.length).toFixed(3);
  const within = median(scenarios.map((_, at) => correlation(({ byScenario }) => byScenario[at]!)));
  report(
    `rank correlation, ${label}`,
    correlation(({ advantage }) => advantage).toFixed(2),
    `median scenario ${within.toFixed(2)}; mean error in advantage ${error('advantage')}, in agreements ${error('agreed')}`,
  );
}

reportSpeed();
if (locate(FIELDS.negolog)) {
  const out = RESULTS_DIR && path.join(RESULTS_DIR, `${SEED}-${SCENARIOS}-${STEPS}`);
  const real = await scoresAgainst(FIELDS.negolog.agents, out).finally(stopPrograms);
  // Those that were not shaped by games against the agents.
  const catalog = strategyCatalog.map(({ name }) => name).filter((name) => !['sparring', 'dealmaker'].includes(name));
  const standIns = new Map<string, Scores>();
  for (const seeds of ['1..24', '25..48', '49..72']) {
    standIns.set(`seeds ${seeds}`, await scoresAgainst([`sparring:seed=${seeds}`]));
  }
  standIns.set('1..24, not giving way', await scoresAgainst(['sparring:seed=1..24:givesWayAtEnd=false']));
  standIns.set('the catalogue', await scoresAgainst(catalog));
  for (const [label, scores] of standIns) reportLikeness(label, real, scores);
  console.log(`\n  Advantage against NegoLog's agents; then against ${[...standIns.keys()].join(', ')}`);
  for (const [at, entrant] of ENTRANTS.entries()) {
    const others = [...standIns.values()].map((scores) => scores[at]!.advantage.toFixed(3));
    report(entrant, real[at]!.advantage.toFixed(3), others.join('  '));
  }
} else console.log("  For the rest, set NEGOLOG_PATH to NegoLog's checkout, and PYTHON to a Python for it.");
