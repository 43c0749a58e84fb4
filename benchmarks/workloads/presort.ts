import { presortingInverter } from 'counteroffer';
import { plainPresort } from '../baseline.ts';
import { everyUtility } from '../floor.ts';
import { retainedBytes, SHORT, type TimingOptions, time, timeFresh, timeGrowth } from '../measure.ts';
import { pairTables, SCORE_KINDS, type Tables, ufunsOf } from '../problems.ts';
import { python } from '../python.ts';
import { duration, figure, report } from '../report.ts';
import { compareInTurns } from '../turns.ts';

/** Until the allocator starts to reuse memory, after some twenty builds, page faults can double the time. */
const WARM = { warmUps: 30, samples: 31 };
const ONCE = { warmUps: 0, samples: 1 };

function seconds(tables: Tables, timing: TimingOptions = WARM): number {
  const prepare = () => {
    const [ufun] = ufunsOf([tables]);
    return () => presortingInverter(ufun!);
  };
  return timeFresh(prepare, timing);
}

function bytes(tables: Tables): number {
  const [ufun] = ufunsOf([tables]);
  return retainedBytes(() => Array.from({ length: 8 }, () => presortingInverter(ufun!))) / 8;
}

const [tables] = pairTables(6);
report('The first presort of 10^6 in a process', duration(seconds(tables, ONCE)));
seconds(tables);
const ours = () => seconds(tables, SHORT);
await compareInTurns('Presorting 10^6', ours, { NegMAS: await python('inverter', { tables }) }, 7);

// NumPy 2 sorts with vector instructions, so a second interpreter can be named to bring a newer one.
for (const interpreter of [process.env.NEGMAS_PYTHON, process.env.NUMPY_PYTHON].filter(Boolean)) {
  const numpy = await python<{ version: string }>('argsort', { tables }, interpreter);
  await compareInTurns('beside an outer sum and argsort', ours, { [`NumPy ${numpy!.facts.version}`]: numpy });
}
await compareInTurns('beside its floor', ours, {
  'every utility, unsorted': () => time(() => everyUtility(tables), SHORT),
});

for (const [name, pairOn] of Object.entries(SCORE_KINDS)) {
  const [small, large] = [pairOn(5)[0], pairOn(6)[0]];
  const [ofSmall, ofLarge] = ufunsOf([small]).concat(ufunsOf([large]));
  const times = timeGrowth(
    () => presortingInverter(ofSmall!),
    () => presortingInverter(ofLarge!),
    WARM,
  );
  const from = `from 10^5: ${figure(times.growth)} × the time, ${figure(bytes(large) / bytes(small))} × the memory`;
  report(`${name} utilities`, duration(times.large), `${figure(bytes(large) / 1e6)} bytes an outcome; ${from}`);
}

// Last, since its million objects slow every later collection.
await compareInTurns(
  'beside a plain baseline',
  ours,
  { 'objects and a comparator': () => time(() => plainPresort(tables), ONCE) },
  1,
);
