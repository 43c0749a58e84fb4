import { median } from './measure.ts';
import type { PythonRival } from './python.ts';
import { duration, figure, report } from './report.ts';

/** Takes one short sample, and gives its seconds. */
type Sample = () => number;

/**
 * As `compare`, but all take turns, and a ratio is the median of those of the rounds. A shared machine's speed can
 * halve from one second to the next, so times that are taken far apart give a ratio that is out by as much.
 * A first round is not counted.
 */
export async function compareInTurns(
  label: string,
  ours: Sample,
  rivals: Record<string, Sample | PythonRival | undefined>,
  rounds = 31,
): Promise<void> {
  const own: number[] = [];
  const others = Object.entries(rivals).flatMap(([name, rival]) =>
    rival ? [{ name, rival, times: [] as number[] }] : [],
  );
  for (let round = 0; round <= rounds; round++) {
    own.push(ours());
    for (const { rival, times } of others) times.push(typeof rival === 'function' ? rival() : await rival.seconds());
  }
  report(label, duration(median(own.slice(1))));
  for (const { name, rival, times } of others) {
    if (typeof rival !== 'function') await rival.stop();
    const ratios = times.map((seconds, round) => seconds / own[round]!);
    report(`  ${name}`, duration(median(times.slice(1))), `${figure(median(ratios.slice(1)))} ×`);
  }
}
