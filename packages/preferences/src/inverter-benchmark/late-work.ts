// An inverter may answer slowly at first, and sort or index once the questions have earned it. Its settled queries are
// then fast because of work that no factory call shows, so that work is found here and charged to its set-up.
import { asker } from './asking.ts';
import type { Builder } from './builder.ts';
import type { Exam } from './exam.ts';
import type { InverterCandidate, Settings } from './options.ts';
import { clockOf } from './remote.ts';
import { askOpeningQueries } from './set-up.ts';
import { type Sitting, SLOWER } from './sitting.ts';
import { timed } from './timing.ts';

/** Less than this share of the set-up, or than these seconds, is what cold caches cost any inverter. */
const [LEAST_SHARE, LEAST_SECONDS] = [0.25, 0.002];

export interface LateWork {
  /** What the passes that were far slower than the settled ones took beyond them. */
  readonly seconds: number;
  /** Asks a new inverter the questions that bring the work about. */
  provoke(inverter: InverterCandidate): void;
}

export function lateWork(
  builder: Builder,
  sittings: readonly Sitting[],
  setupSeconds: number,
  exam: Exam,
  { clock }: Settings,
): LateWork | undefined {
  const all = sittings
    .filter(({ query }) => query !== 'allIn')
    .flatMap(({ query, asked, passes, seconds: settled }) =>
      passes.map((pass) => ({ query, asked, settled, ...pass })),
    );
  const least = Math.max(LEAST_SHARE * setupSeconds, LEAST_SECONDS);
  // A part of the questions may be harder than the whole.
  const excessOf = ({ count, asked, seconds, settled }: (typeof all)[number]) =>
    count === asked && seconds > SLOWER * settled ? count * (seconds - settled) : 0;
  const totalOf = (passes: typeof all) => passes.reduce((sum, pass) => sum + excessOf(pass), 0);
  if (totalOf(all) < least) return undefined;

  const suspects = all.slice(0, all.findLastIndex((pass) => excessOf(pass) > 0) + 1);
  const repeat = (inverter: InverterCandidate) => {
    askOpeningQueries(inverter, exam);
    return suspects.map((pass) => {
      const ask = asker(inverter, pass.query, exam.seed);
      const ranges = exam
        .questionsFor(pass.query)
        .slice(0, pass.count)
        .map(({ range }) => range);
      const [, taken] = timed(clockOf(inverter, clock), () => ask(ranges));
      return { ...pass, seconds: Math.min(pass.seconds, taken / pass.count) };
    });
  };
  // The engine's compiling and a busy machine do not slow a second inverter down in the same passes.
  const seconds = totalOf(repeat(builder.build().inverter));
  return seconds < least ? undefined : { seconds, provoke: repeat };
}
