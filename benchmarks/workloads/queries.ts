import { createRng, invert, type Outcome, presortingInverter } from 'counteroffer';
import { plainPresort, plainWorstAbove } from '../baseline.ts';
import { time } from '../measure.ts';
import { pairTables, ufunsOf } from '../problems.ts';
import { python } from '../python.ts';
import { compareInTurns } from '../turns.ts';

const [tables] = pairTables(6);
const ufun = ufunsOf([tables])[0]!;
const inverter = presortingInverter(ufun);
const high = inverter.max();
const rng = createRng(1);
const bounds = Array.from({ length: 100_000 }, () => rng.uniform(inverter.min(), high));

const perQuery = (query: (low: number) => Outcome | object | null | undefined) => () => {
  const batch = () => {
    for (const low of bounds) if (!query(low)) throw new Error(`No answer from ${low} up.`);
  };
  return time(batch, { warmUps: 1, samples: 2 }) / bounds.length;
};

const negmas = (query: string, count: number) =>
  python('inverter', { tables, query, bounds: bounds.slice(0, count), high });

// Any answer has to be made into an outcome.
const floor = { 'floor: the record alone': perQuery((low) => ufun.space.at(Math.floor((low / high) * 999_999))) };
await compareInTurns(
  'worstIn on 10^6',
  perQuery((low) => inverter.worstIn([low, high])),
  {
    NegMAS: await negmas('worst_in', 10),
    ...floor,
    'through invert, once it has sorted': perQuery((low) => invert(ufun).worstIn([low, high])),
  },
  15,
);
await compareInTurns(
  'oneIn on 10^6',
  perQuery((low) => inverter.oneIn([low, high])),
  {
    NegMAS: await negmas('one_in', 10_000),
    ...floor,
    'with an rng': perQuery((low) => inverter.oneIn([low, high], { rng })),
  },
);
const entries = plainPresort(tables);
await compareInTurns(
  'worstIn, beside a plain baseline',
  perQuery((low) => inverter.worstIn([low, high])),
  {
    'objects and binary search': perQuery((low) => plainWorstAbove(entries, low)),
  },
  5,
);
