import { CounterofferError } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import { forgetInverter } from '../inverters/invert.ts';
import type { Ufun } from '../ufun.ts';
import { asker, offers, RANGE_QUERIES, silenced } from './asking.ts';
import type { Exam } from './exam.ts';
import { memoryGauge } from './memory.ts';
import type { InverterCandidate, InverterFactory, Settings } from './options.ts';
import { medianSeconds, timed } from './timing.ts';

const MOST_WEIGHINGS = 6;
/** Two weighings agree within these bytes and this share, which is well inside the noise that the manual states. */
const [AGREEING_BYTES, AGREEING_SHARE] = [30_000, 0.02];
/** What compiling a factory's code on its first call may take. */
const CODE_BYTES = 400_000;

/** Builds inverters, and measures the time and the memory that this takes. */
export class SetUp {
  readonly #settings: Settings;
  readonly #bytesInUse = memoryGauge();
  /** Factories that were seen to keep their data across ufuns, so that no one build accounts for it. */
  readonly #sharing = new Set<InverterFactory>();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  measure(factory: InverterFactory, exam: Exam) {
    const { ufun } = exam;
    const { inverter, bytes: firstBytes } = this.#weigh(factory, ufun, exam);
    // A factory that caches by ufun must pay each time, so it gets equal ufuns that are not the same object.
    const copy = () => ufun.withReservedValue(ufun.reservedValue);
    const secondsOn = (next: () => Ufun) => medianSeconds(() => this.#time(factory, next(), exam), this.#settings);
    try {
      const bytes = this.#agreedBytes(factory, inverter, firstBytes, () => this.#weigh(factory, copy(), exam));
      return { inverter, bytes, seconds: secondsOn(copy) };
    } catch {
      // The factory may look its data up by the very ufun of the scenario.
      return { inverter, bytes: null, seconds: secondsOn(() => ufun) };
    }
  }

  /** What a first query takes beyond a second one is set-up that was put off. */
  #time(factory: InverterFactory, ufun: Ufun, exam: Exam): number {
    const { clock } = this.#settings;
    forgetInverter(ufun);
    const [inverter, seconds] = timed(clock, () => build(factory, ufun));
    return this.#openingQueries(inverter, exam).reduce((sum, query) => {
      const [[, first], [, second]] = [timed(clock, query), timed(clock, query)];
      return first > 10 * second ? sum + first - second : sum;
    }, seconds);
  }

  #weigh(factory: InverterFactory, ufun: Ufun, exam: Exam): Weighing {
    // A factory that calls `invert` must pay for it too.
    forgetInverter(ufun);
    const before = this.#bytesInUse?.();
    const inverter = build(factory, ufun);
    for (const query of this.#openingQueries(inverter, exam)) query();
    return { inverter, bytes: before === undefined ? null : this.#bytesInUse!() - before };
  }

  /**
   * The engine can hold on to garbage for a while, and a weighing during which it lets go is too low. So builds are
   * weighed until two agree, and all are kept meanwhile.
   */
  #agreedBytes(factory: InverterFactory, inverter: InverterCandidate, first: number | null, weigh: () => Weighing) {
    if (first === null || this.#sharing.has(factory)) return null;
    const weighings: Weighing[] = [{ inverter, bytes: first }];
    while (weighings.length < MOST_WEIGHINGS) {
      const next = weigh();
      if (weighings.some((earlier) => earlier.inverter === next.inverter)) return null;
      const bytes = next.bytes!;
      const leeway = AGREEING_BYTES + AGREEING_SHARE * bytes;
      if (bytes > -leeway && weighings.some((earlier) => Math.abs(earlier.bytes! - bytes) <= leeway)) {
        if (first <= 2 * bytes + CODE_BYTES) return Math.max(bytes, 0);
        this.#sharing.add(factory);
        return null;
      }
      weighings.push(next);
    }
    return null;
  }

  /** One query of each kind, which makes an inverter build what it has put off. */
  #openingQueries(inverter: InverterCandidate, exam: Exam): (() => unknown)[] {
    return RANGE_QUERIES.filter((query) => offers(inverter, query)).map((query) => {
      const ask = asker(inverter, query, this.#settings);
      return () => ask(exam.questionsFor(query)[0]!.range);
    });
  }
}

interface Weighing {
  readonly inverter: InverterCandidate;
  readonly bytes: number | null;
}

function build(factory: InverterFactory, ufun: Ufun): InverterCandidate {
  const built = silenced(factory(ufun));
  if (typeof built?.oneIn === 'function') return built;
  throw new CounterofferError(
    'invalid-option',
    `A factory must return an object with oneIn, but returned ${show(built)}.`,
  );
}
