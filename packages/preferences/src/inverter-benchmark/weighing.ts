import type { OutcomeSpace } from '@counteroffer/outcomes';
import { isCountable } from '@counteroffer/outcomes/internal';
import type { Build, Builder } from './builder.ts';
import { memoryGauge } from './memory.ts';
import type { InverterFactory } from './options.ts';
import { remoteOf } from './remote.ts';

const MOST_WEIGHINGS = 6;
/** Two weighings agree within these bytes and this share, which is well inside the noise that the manual states. */
const [AGREEING_BYTES, AGREEING_SHARE] = [30_000, 0.02];
/** What compiling a factory's code on its first call may take. */
const CODE_BYTES = 400_000;

interface Weighing<Bytes = number> extends Build {
  readonly bytes: Bytes;
}

/** A space of up to so many outcomes keeps each record that it has made. */
const MOST_CACHED_RECORDS = 1 << 14;

/** Or the first inverter to ask for the records would be charged for them, and seem to share its data. */
export function fillRecordCache(space: OutcomeSpace): void {
  if (!isCountable(space) || space.cardinality > MOST_CACHED_RECORDS) return;
  for (let index = 0; index < space.cardinality; index++) space.at(index);
}

/** Measures the memory that inverters hold. */
export class Scales {
  readonly #bytesInUse = memoryGauge();
  /** Factories that were seen to keep their data across ufuns, so that no one build accounts for it. */
  readonly #sharing = new Set<InverterFactory>();

  /**
   * An inverter that has been put to a use, and what such a one holds. The engine can hold on to garbage for a while,
   * and a weighing during which it lets go is too low. So builds are weighed until two agree, and all are kept meanwhile.
   */
  weigh(builder: Builder, use: (build: Build) => void): Weighing<number | null> {
    const gauge = this.#sharing.has(builder.factory) ? undefined : this.#bytesInUse;
    const next = (): Weighing => {
      builder.forget();
      const before = gauge?.() ?? 0;
      const build = builder.build();
      use(build);
      return { ...build, bytes: (gauge?.() ?? 0) - before };
    };
    const first = next();
    const canWeigh = gauge !== undefined && !remoteOf(first.inverter);
    return { ...first, bytes: canWeigh ? this.#agreedBytes(builder, first, next) : null };
  }

  #agreedBytes(builder: Builder, first: Weighing, weigh: () => Weighing): number | null {
    const weighings = [first];
    while (weighings.length < MOST_WEIGHINGS) {
      const next = weigh();
      if (!builder.getsCopies || weighings.some((earlier) => earlier.inverter === next.inverter)) return null;
      const { bytes } = next;
      const leeway = AGREEING_BYTES + AGREEING_SHARE * bytes;
      if (bytes > -leeway && weighings.some((earlier) => Math.abs(earlier.bytes - bytes) <= leeway)) {
        if (first.bytes <= 2 * bytes + CODE_BYTES) return Math.max(bytes, 0);
        this.#sharing.add(builder.factory);
        return null;
      }
      weighings.push(next);
    }
    return null;
  }
}
