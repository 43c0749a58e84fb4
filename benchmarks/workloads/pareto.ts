import { mapping, sample } from 'counteroffer';
import { analyze, type FrontierOptions, paretoFrontier } from 'counteroffer/analysis';
import { type TimingOptions, time, timeFresh } from '../measure.ts';
import { pairTables, type Tables, ufunsOf } from '../problems.ts';
import { python } from '../python.ts';
import { duration, report } from '../report.ts';
import { compareInTurns } from '../turns.ts';

const MANY = { warmUps: 200, samples: 101 };
const FEW = { warmUps: 1, samples: 3 };

function measure(sides: readonly Tables[], timing: TimingOptions, options?: FrontierOptions) {
  let points = 0;
  const seconds = timeFresh(() => {
    const ufuns = ufunsOf(sides);
    return () => {
      points = paretoFrontier(ufuns, options).length;
    };
  }, timing);
  return { seconds, points };
}

function show(label: string, { seconds, points }: { seconds: number; points: number }): void {
  report(label, duration(seconds), `${points.toLocaleString('en')} points`);
}

const sides = pairTables(5);
const { points } = measure(sides, FEW);
const negmas = await python<{ points: number }>('pareto', { sides });
if (negmas && negmas.facts.points !== points)
  throw new Error(`We find ${points} points, NegMAS ${negmas.facts.points}.`);

const ufuns = ufunsOf(sides);
const opaque = ufuns.map((ufun) => mapping(ufun.space, { utilities: (outcome) => ufun.evaluate(outcome) }));
await compareInTurns(
  `The frontier of 10^5 (${points} points)`,
  () => measure(sides, MANY).seconds,
  {
    NegMAS: negmas,
    'ours, without knowing the ufuns are additive': () => time(() => paretoFrontier(opaque), FEW),
  },
  9,
);

const rescored = (score: (x: number) => number) => sides.map((tables) => tables.map((scores) => scores.map(score)));
const skewed = rescored((x) => x ** 30);
const tied = rescored((x) => Math.floor(3 * x) / 2);
show('skewed utilities', measure(skewed, MANY));
show('tied utilities', measure(tied, MANY));
show('10^6', measure(pairTables(6), MANY));
show('10^50', measure(pairTables(50), FEW));
show('10^50, epsilon 0.001', measure(pairTables(50), FEW, { epsilon: 0.001 }));
show('10^5, three parties', measure([...sides, pairTables(5, 2)[0]], FEW));

const { judge } = analyze(ufuns);
const agreements = sample(ufuns[0]!.space, 10_000);
const judgeAll = () => agreements.reduce((total, agreement) => total + judge(agreement).optimality.pareto, 0);
report('Judging one agreement', duration(time(judgeAll) / agreements.length));
