// The figures of docs/topics/negotiating/dealmaker.md. Without FIELD, what an offer costs. FIELD is catalog or one of fields.ts, whose games
// take minutes; give a RESULTS_DIR to be able to resume, and to keep the field's own games for another ENTRANT.
// STEPS is 200, SCENARIOS is all, and AGENTS replaces the field's.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { negotiate, normalize, parseStrategy, strategyCatalog, timeBased } from 'counteroffer';
import { createScenario, league2024Scenario, randomScenario, type Scenario } from 'counteroffer/scenarios';
import { type Deadline, readGames, runTournament, type TournamentOptions } from 'counteroffer/tournaments';
import { FIELDS, locate } from '../fields.ts';
import { median } from '../measure.ts';
import { duration, report } from '../report.ts';
import { loadSplit } from '../split.ts';

const { FIELD, ENTRANT = 'dealmaker', STEPS, SCENARIOS, AGENTS, PYTHON, RESULTS_DIR, WORKERS } = process.env;
/** Some agents take seconds a game on a few thousand outcomes. */
const MOST_OUTCOMES = 1600;
/** So do the oriented strategies on far more. */
const MOST_IN_CATALOG = 20_000;

/** Per offer of the entrant, with its set-up for each game, the protocol and a partner that costs next to nothing. */
function reportSpeed(nSteps: number, showUfuns: boolean): void {
  const strategies = [parseStrategy(ENTRANT), timeBased()];
  const costs = [1, 2, 3, 4, 5].map((seed) => {
    const { profiles } = randomScenario({ seed, issues: [10, 10, 10, 10, 10], conflict: 0.95 });
    const parties = profiles.map(({ ufun }, seat) => ({ ufun, strategy: strategies[seat]! }));
    const play = () => negotiate({ nSteps, parties, showUfuns }).step + 1;
    const times = Array.from({ length: 3 + 20_000 / nSteps }, () => {
      const start = performance.now();
      const offers = play();
      return (performance.now() - start) / 1000 / offers;
    });
    return median(times);
  });
  const label = `an offer on 10^5 outcomes, ${nSteps} steps${showUfuns ? ', ufuns shown' : ''}`;
  report(label, duration(median(costs)), `slowest of five scenarios: ${duration(Math.max(...costs))}`);
}

/** One of each held-out family that every platform can play, from 0 to 1 and without discounts. */
async function plainScenarios(): Promise<Scenario[]> {
  const byFamily = new Map<string, Scenario>();
  for (const { scenario, family, isHeldOut } of await loadSplit()) {
    const { name, space } = scenario;
    const profiles = scenario.profiles.slice(0, 2);
    const isPlain =
      space.issues.length > 1 &&
      space.issues.every(({ kind }) => kind === 'categorical') &&
      profiles.every(({ ufun }) => ufun.kind === 'linearAdditive');
    const fits = space.cardinality >= 20 && space.cardinality <= MOST_OUTCOMES;
    if (!isHeldOut || !isPlain || !fits || byFamily.has(family)) continue;
    const ufuns = profiles.map(({ name, ufun }) => {
      const scaled = normalize(ufun.undiscounted());
      return [name, scaled.withReservedValue(Math.max(0, scaled.reservedValue))];
    });
    byFamily.set(family, createScenario(space, { name, ufuns: Object.fromEntries(ufuns) }));
  }
  return [...byFamily.values()];
}

async function settingOf(field: string): Promise<Omit<TournamentOptions<Deadline>, 'strategies'>> {
  const nSteps = Number(STEPS ?? 200);
  if (field === 'catalog') {
    const scenarios = (await loadSplit()).flatMap(({ scenario, isHeldOut }) =>
      isHeldOut && scenario.space.cardinality <= MOST_IN_CATALOG ? [scenario] : [],
    );
    return { opponents: strategyCatalog.map(({ name }) => name), scenarios, nSteps };
  }
  const found = Object.entries(FIELDS).find(([name]) => name === field)?.[1];
  if (!found) throw new Error(`FIELD must be catalog, ${Object.keys(FIELDS).join(', ')}.`);
  if (!locate(found)) throw new Error(`Set ${found.variables[0]}.`);
  const opponents = AGENTS?.split(',') ?? found.agents;
  if (field !== 'league2024') return { opponents, scenarios: await plainScenarios(), nSteps, timeBudget: 120 };
  const scenarios = Array.from({ length: Number(SCENARIOS ?? 50) }, (_, seed) => league2024Scenario({ seed }));
  return { opponents, scenarios, league: 2024, repetitions: 1, ...(STEPS && { nSteps: [10, nSteps] as const }) };
}

const mean = (values: readonly number[]) => values.reduce((a, b) => a + b, 0) / values.length;

/** The entrant against the best of the others, with the error of their difference from scenario to scenario. */
async function reportLead(results: string, score: 'advantage' | 'utility', countsSelfPlay: boolean): Promise<void> {
  const scores = new Map<string, Record<string, number[]>>();
  for await (const game of readGames(results)) {
    if (!countsSelfPlay && game.players[0] === game.players[1]) continue;
    for (const [seat, player] of game.players.entries()) {
      const byScenario = scores.get(player) ?? {};
      byScenario[game.scenario] = [...(byScenario[game.scenario] ?? []), game.scores[seat]![score]!];
      scores.set(player, byScenario);
    }
  }
  const scenarios = Object.keys(scores.get(ENTRANT)!);
  const meansOf = (player: string) => scenarios.map((scenario) => mean(scores.get(player)![scenario]!));
  const others = [...scores.keys()].filter((name) => name !== ENTRANT);
  const rival = others.reduce((best, name) => (mean(meansOf(name)) > mean(meansOf(best)) ? name : best));
  const [ours, theirs] = [meansOf(ENTRANT), meansOf(rival)];
  const leads = ours.map((it, at) => it - theirs[at]!);
  const error = Math.hypot(...leads.map((it) => it - mean(leads))) / Math.sqrt(leads.length * (leads.length - 1));
  report(
    `${score}${countsSelfPlay ? '' : ', without self-play'}`,
    mean(ours).toFixed(3),
    `${rival} ${mean(theirs).toFixed(3)}; lead ${mean(leads).toFixed(3)} ± ${error.toFixed(3)}, ` +
      `${(mean(ours) / mean(theirs)).toFixed(3)} ×; ahead in ${leads.filter((it) => it > 0).length} of ${leads.length}`,
  );
}

/** A round robin of the field and the entrant. The field's own games are played first, so that they can be kept. */
async function reportField(field: string, scratch: string): Promise<void> {
  const { opponents = [], scenarios: all, ...rules } = await settingOf(field);
  const count = Math.min(all.length, Number(SCENARIOS ?? Infinity));
  const scenarios = Array.from({ length: count }, (_, at) => all[Math.floor((at * all.length) / count)]!);
  const options = { ...rules, scenarios, python: PYTHON, workers: WORKERS ? Number(WORKERS) : undefined };
  const others = opponents.filter((name) => name !== ENTRANT);
  const kept = path.join(RESULTS_DIR ?? scratch, [field, others.length, count, STEPS ?? 'usual'].join('-'));
  await runTournament({ ...options, strategies: others, out: kept });
  const out = path.join(scratch, 'all');
  const { ranking, faults } = await runTournament({ ...options, strategies: [...others, ENTRANT], out, reuse: [kept] });
  for (const { name, scores } of ranking) {
    const remark = `utility ${scores.utility.mean.toFixed(3)}, agrees in ${scores.agreementRate.mean.toFixed(2)}`;
    report(name.replace(/^.*\./, ''), scores.advantage.mean.toFixed(3), remark);
  }
  for (const { name, count, cause } of faults) report(`faults of ${name}`, String(count), cause);
  for (const score of ['advantage', 'utility'] as const) {
    for (const countsSelfPlay of [true, false]) await reportLead(out, score, countsSelfPlay);
  }
}

if (FIELD) {
  const scratch = mkdtempSync(path.join(tmpdir(), 'dealmaker-'));
  await reportField(FIELD, scratch).finally(() => rmSync(scratch, { recursive: true }));
} else for (const showUfuns of [false, true]) for (const nSteps of [100, 1000, 10_000]) reportSpeed(nSteps, showUfuns);
