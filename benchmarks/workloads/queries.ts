import { createRng, invert, type Outcome, presortingInverter } from 'counteroffer';
import { plainPresort, plainWorstAbove } from '../baseline.ts';
import { time } from '../measure.ts';
import { pairTables, ufunsOf } from '../problems.ts';
import { python } from '../python.ts';
import { compare } from '../report.ts';

const [tables] = pairTables(6);
const ufun = ufunsOf([tables])[0]!;
const inverter = presortingInverter(ufun);
const high = inverter.max();
const rng = createRng(1);
const bounds = Array.from({ length: 100_000 }, () => rng.uniform(inverter.min(), high));

function perQuery(query: (low: number) => Outcome | object | null | undefined): number {
  const batch = () => {
    for (const low of bounds) if (!query(low)) throw new Error(`No answer from ${low} up.`);
  };
  return time(batch) / bounds.length;
}

function negmas(query: string, count: number): number | undefined {
  return python<{ seconds: number }>('inverter', { tables, query, bounds: bounds.slice(0, count), high })?.seconds;
}

const worstIn = perQuery((low) => inverter.worstIn([low, high]));
const oneIn = perQuery((low) => inverter.oneIn([low, high]));
const drawn = perQuery((low) => inverter.oneIn([low, high], { rng }));
// Any answer has to be made into an outcome.
const floor = { 'floor: the record alone': perQuery((low) => ufun.space.at(Math.floor((low / high) * 999_999))) };
const viaInvert = perQuery((low) => invert(ufun).worstIn([low, high]));
const entries = plainPresort(tables);
compare('worstIn on 10^6', worstIn, {
  NegMAS: negmas('worst_in', 10),
  ...floor,
  'through invert, once it has sorted': viaInvert,
  'objects and binary search': perQuery((low) => plainWorstAbove(entries, low)),
});
const theirOneIn = negmas('one_in', 10_000);
compare('oneIn on 10^6', oneIn, { NegMAS: theirOneIn, ...floor });
compare('oneIn with an rng', drawn, { NegMAS: theirOneIn });
