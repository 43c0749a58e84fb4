import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { additiveScenario } from './arbitraries.fixtures.ts';
import { loadScenario, saveScenario } from './index.ts';
import { entries, loadSound, soundProfiles } from './reference.fixtures.ts';
import { probesOf, scratchFolder, TIME, translated } from './scenarios.fixtures.ts';

const python = process.env.NEGMAS_PYTHON;
/** Stands for no reserved value, since JSON has no infinity. */
const NONE = -1e300;

const EVALUATE = `
import json, sys, warnings
warnings.simplefilter("ignore")
from negmas.inout import Scenario
from negmas.sao import SAOState

state = SAOState(step=${TIME.step}, relative_time=${TIME.relativeTime}, time=${TIME.elapsed})

def numbers(ufun, outcomes):
    inner = ufun
    while hasattr(inner, "ufun"):
        inner = inner.ufun
    later = ufun if inner is ufun else lambda outcome: ufun.eval_on_state(outcome, None, state)
    return dict(reserved=max(${NONE}, inner.reserved_value), now=list(map(inner, outcomes)), later=list(map(later, outcomes)))

def answer(job):
    try:
        scenario = Scenario.load(job["folder"], safe_parsing=True)
        outcomes = [tuple(outcome[issue.name] for issue in scenario.outcome_space.issues) for outcome in job["outcomes"]]
        return [numbers(ufun, outcomes) for ufun in scenario.ufuns]
    except Exception as error:
        return repr(error)

print(json.dumps([answer(job) for job in json.load(sys.stdin)]))
`;

/** Writes each scenario that the format can hold, and lists those of which NegMAS makes something else. */
async function compare(cases, format) {
  const root = scratchFolder();
  const jobs = [];
  for (const [at, { label, scenario, outcomes = probesOf(scenario.space) }] of cases.entries()) {
    const folder = path.join(root, String(at));
    const warnings = [];
    const onWarning = (message) => warnings.push(message);
    const files = await saveScenario(scenario, folder, { format, onWarning }).catch((error) => {
      expect(error.code).toBe('unsupported');
    });
    if (!files || files.some(hasClampedLine) || warnings.some((it) => it.includes('For NegMAS'))) continue;
    const { space } = await loadScenario(folder);
    jobs.push({ label, scenario, folder, originals: outcomes, outcomes: outcomes.map((it) => translated(it, space)) });
  }
  const input = JSON.stringify(jobs.map(({ folder, outcomes }) => ({ folder, outcomes })));
  const answers = JSON.parse(execFileSync(python, ['-c', EVALUATE], { input, encoding: 'utf8', maxBuffer: 2 ** 28 }));
  const faults = jobs.flatMap((job, at) => {
    const gap = typeof answers[at] === 'string' ? answers[at] : largestGap(job, answers[at], format);
    return gap < 1e-9 ? [] : [`${job.label}: ${gap}`];
  });
  console.info(`${format}: ${jobs.length} of ${cases.length} compared, ${jobs.length - faults.length} equal in NegMAS`);
  expect(jobs.length).toBeGreaterThan(0);
  return faults;
}

/** Genius cuts a real issue's line at 0 and 1, and NegMAS does not. */
function hasClampedLine(file) {
  const lines =
    /lowerbound="(\S+)" upperbound="(\S+)"\/>\s*<evaluator ftype="linear" parameter0="(\S+)" parameter1="(\S+)"/g;
  return [...readFileSync(file, 'utf8').matchAll(lines)].some((match) => {
    const [min, max, bias, slope] = match.slice(1).map(Number);
    return [min, max].some((value) => Math.abs(bias + slope * value - 0.5) > 0.5 + 1e-9);
  });
}

function largestGap({ scenario, originals }, answer, format) {
  if (answer.length !== scenario.profiles.length) return `${answer.length} profiles`;
  const gaps = scenario.profiles.flatMap(({ ufun }, at) => {
    const { reserved, now, later } = answer[at];
    // Of a Genius file, NegMAS ignores the cap of 1 and discounts by step. A missing reservation is 0.
    const [cap, none] = format === 'genius' ? [1, 0] : [Infinity, NONE];
    return [
      reserved - (ufun.reservedValue > -Infinity ? ufun.reservedValue : none),
      ...originals.map((outcome, index) => Math.min(cap, now[index]) - ufun.evaluate(outcome)),
      ...(format === 'genius' ? [] : originals.map((outcome, index) => later[index] - ufun.evaluate(outcome, TIME))),
    ];
  });
  return Math.max(...gaps.map(Math.abs));
}

describe.runIf(python).each(['negmas', 'genius'])('NegMAS computes our utilities from the %s files', (format) => {
  test('of the additive reference scenarios', async () => {
    const cases = [];
    for (const entry of entries.filter((it) => soundProfiles(it).length > 0))
      cases.push({ label: entry.folder, scenario: await loadSound(entry), outcomes: entry.outcomes });
    // NegMAS misreads Genius's rectangles, and cannot load even its own tables of outcomes.
    const additive = cases.filter(({ scenario }) =>
      scenario.profiles.every(({ ufun }) => ufun.kind === 'linearAdditive'),
    );
    expect(await compare(additive, format)).toEqual([]);
  });

  test('of random scenarios with awkward names', async () => {
    const scenarios = fc.sample(additiveScenario({ real: true }));
    const cases = scenarios.map((scenario, at) => ({ label: `sample ${at}`, scenario }));
    expect(await compare(cases, format)).toEqual([]);
  });
});
