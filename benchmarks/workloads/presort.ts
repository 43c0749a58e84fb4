import { presortingInverter } from 'counteroffer';
import { plainPresort } from '../baseline.ts';
import { everyUtility } from '../floor.ts';
import { retainedBytes, time, timeFresh } from '../measure.ts';
import { pairTables, SCORE_KINDS, type Tables, ufunsOf } from '../problems.ts';
import { python } from '../python.ts';
import { compare, duration, figure, report } from '../report.ts';

function seconds(tables: Tables, warmUps = 30): number {
  const prepare = () => {
    const [ufun] = ufunsOf([tables]);
    return () => presortingInverter(ufun!);
  };
  // Until the allocator starts to reuse memory, after some twenty builds, page faults can double the time.
  return timeFresh(prepare, { warmUps, samples: warmUps === 0 ? 1 : 31 });
}

function bytes(tables: Tables): number {
  const [ufun] = ufunsOf([tables]);
  return retainedBytes(() => Array.from({ length: 8 }, () => presortingInverter(ufun!))) / 8;
}

const [tables] = pairTables(6);
const first = seconds(tables, 0);
const ours = seconds(tables);
const rivals: Record<string, number | undefined> = {
  'floor: every utility, unsorted': time(() => everyUtility(tables), { warmUps: 30, samples: 31 }),
  NegMAS: python<{ seconds: number }>('inverter', { tables })?.seconds,
};
// NumPy 2 sorts with vector instructions, so a second interpreter can be named to bring a newer one.
for (const interpreter of [process.env.NEGMAS_PYTHON, process.env.NUMPY_PYTHON].filter(Boolean)) {
  const numpy = python<{ seconds: number; version: string }>('argsort', { tables }, interpreter)!;
  rivals[`NumPy ${numpy.version}`] = numpy.seconds;
}

const growth = Object.entries(SCORE_KINDS).map(([name, pairOn]) => {
  const [small, large] = [pairOn(5)[0], pairOn(6)[0]];
  return { name, seconds: [seconds(small), seconds(large)], bytes: [bytes(small), bytes(large)] } as const;
});

rivals['objects and a comparator'] = time(() => plainPresort(tables), { warmUps: 0, samples: 1 });
compare('Presorting 10^6', ours, rivals);
report('the first time in a process', duration(first));
for (const { name, seconds, bytes } of growth) {
  const from = `from 10^5: ${figure(seconds[1] / seconds[0])} × the time, ${figure(bytes[1] / bytes[0])} × the memory`;
  report(`${name} utilities`, duration(seconds[1]), `${figure(bytes[1] / 1e6)} bytes an outcome; ${from}`);
}
