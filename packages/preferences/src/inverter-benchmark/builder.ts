import { type Clock, CounterofferError } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import { forgetInverter } from '../inverters/invert.ts';
import type { Ufun } from '../ufun.ts';
import { silenced } from './asking.ts';
import type { InverterCandidate, InverterFactory } from './options.ts';
import { type Remote, remoteOf } from './remote.ts';
import { timed } from './timing.ts';

export interface Build {
  readonly inverter: InverterCandidate;
  readonly seconds: number;
  /** The one by which its work is timed. */
  readonly clock: Clock;
}

/** Has one factory build its inverter for one ufun again and again, and pay in full each time. */
export class Builder {
  readonly factory: InverterFactory;
  /** False once the factory has refused an equal ufun: it may look its data up by the very one of the scenario. */
  getsCopies = true;
  /** The seconds of each build so far. */
  readonly times: number[] = [];
  readonly #ufun: Ufun;
  readonly #clock: Clock;
  readonly #remotes: Remote[] = [];

  constructor(factory: InverterFactory, ufun: Ufun, clock: Clock) {
    this.factory = factory;
    this.#ufun = ufun;
    this.#clock = clock;
  }

  build(): Build {
    const ufun = this.#ufun;
    if (this.times.length === 0 || !this.getsCopies) return this.#buildFor(ufun);
    try {
      // A factory that caches by ufun gains nothing from one that is equal and not the same.
      return this.#buildFor(ufun.withReservedValue(ufun.reservedValue));
    } catch {
      this.getsCopies = false;
      return this.#buildFor(ufun);
    }
  }

  /** Empties the cache of `invert`. */
  forget(): void {
    forgetInverter(this.#ufun);
  }

  /** Frees what the builds so far hold in other processes. */
  release(): void {
    for (const remote of this.#remotes.splice(0)) remote.release();
  }

  #buildFor(ufun: Ufun): Build {
    // Only the first build is asked again after the next has been made.
    this.#remotes.splice(1)[0]?.release();
    this.forget();
    const [inverter, seconds] = timed(this.#clock, () => silenced(this.factory(ufun)));
    if (typeof inverter?.oneIn !== 'function') {
      throw new CounterofferError(
        'invalid-option',
        `A factory must return an object with oneIn, but returned ${show(inverter)}.`,
      );
    }
    const remote = remoteOf(inverter);
    if (remote) this.#remotes.push(remote);
    this.times.push(remote?.clock.now() ?? seconds);
    return { inverter, seconds: this.times.at(-1)!, clock: remote?.clock ?? this.#clock };
  }
}
