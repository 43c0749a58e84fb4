// An inverter may answer slowly at first, and sort or index once the questions have earned it. Its settled queries are
// then fast because of work that no factory call shows, so that work is found here and charged to its set-up.
import { asker, type Query } from './asking.ts';
import type { Build, Builder } from './builder.ts';
import type { Exam } from './exam.ts';
import { open } from './set-up.ts';
import { type Pass, type Sitting, SLOWER } from './sitting.ts';
import { timed } from './timing.ts';

/** Less than this share of the set-up, or than these seconds, is what cold caches cost any inverter. */
const [LEAST_SHARE, LEAST_SECONDS] = [0.25, 0.002];
/** The engine's compiling and a busy machine do not slow so many further inverters down in the same passes. */
const CONFIRMATIONS = 2;

export interface LateWork {
  /** What the passes that were far slower than the settled ones took beyond them. */
  readonly seconds: number;
  /** Asks a new inverter the questions that bring the work about. */
  provoke(build: Build): void;
}

interface Compared extends Pass {
  readonly query: Query;
  /** False for a part of the questions, which may be harder than the whole. */
  readonly isWhole: boolean;
  /** The seconds for one question in the end. */
  readonly settled: number;
}

export function lateWork(
  builder: Builder,
  sittings: readonly Sitting[],
  setUp: number,
  exam: Exam,
): LateWork | undefined {
  const least = Math.max(LEAST_SHARE * setUp, LEAST_SECONDS);
  let passes = sittings
    .filter(({ query }) => query !== 'allIn')
    .flatMap(({ query, asked, passes, seconds: settled }) =>
      passes.map((pass): Compared => ({ ...pass, query, settled, isWhole: pass.count === asked })),
    );
  for (let round = 0; ; round++) {
    const seconds = passes.reduce((sum, pass) => sum + excessOf(pass), 0);
    if (seconds < least) return undefined;
    const suspects = passes.slice(0, passes.findLastIndex((pass) => excessOf(pass) > 0) + 1);
    const provoke = (build: Build) => repeat(suspects, build, exam);
    if (round === CONFIRMATIONS) return { seconds, provoke };
    passes = provoke(builder.build());
  }
}

function excessOf({ count, isWhole, seconds, settled }: Compared): number {
  return isWhole && seconds > SLOWER * settled ? count * (seconds - settled) : 0;
}

/** The same passes on a new inverter, each with the lesser of its two times. */
function repeat(passes: readonly Compared[], build: Build, exam: Exam): Compared[] {
  const secondsOf = ({ query, count }: Compared) => {
    const ask = asker(build.inverter, query, exam.seed);
    const ranges = exam
      .questionsFor(query)
      .slice(0, count)
      .map(({ range }) => range);
    return timed(build.clock, () => ask(ranges))[1] / count;
  };
  open(build, exam);
  const repeated = passes.map((pass) => ({ ...pass, seconds: Math.min(pass.seconds, secondsOf(pass)) }));
  // A pass that is as slow when it comes once more has bought nothing.
  return repeated.map((pass) => {
    const isStall = excessOf(pass) > 0 && pass.seconds > SLOWER * secondsOf(pass);
    return isStall ? pass : { ...pass, seconds: pass.settled };
  });
}
