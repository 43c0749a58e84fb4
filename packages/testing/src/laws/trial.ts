import type { CounterofferError } from '@counteroffer/core';
import type { Strategy } from '@counteroffer/sao';
import type { Played, Procedure } from '../play/drive.ts';
import type { Trace } from '../play/trace.ts';
import type { Sketch } from '../scenarios/sketch.ts';
import { type Breach, isElusive, KEEP_STATE_INSIDE } from './breach.ts';
import { breachOfOwnLaw, faultIn, irrationalityIn, retreatIn } from './conduct.ts';
import type { Law } from './names.ts';
import type { CheckSettings } from './options.ts';
import { Player } from './player.ts';
import { isProbe } from './replay.ts';
import { Sameness } from './sameness.ts';
import { refusalIn, silenceIn } from './strict/passivity.ts';
import { PROBE_LAWS } from './strict/probe-laws.ts';
import { keptFromFirstUfun } from './strict/stale-ufun.ts';

const REMEMBERED_OFFERS = 200;
/** Luck goes one way at most half of the time, so it passes for a habit once in a million. */
const CONFIRMATIONS = 20;
/** Fewer keep a habit that is already proved in sight while its scenario shrinks. */
const SHRINKING_CONFIRMATIONS = 8;

export interface Verdict {
  readonly trace: Trace;
  readonly breach: Breach | undefined;
}

/** Tries one strategy on scenarios, against all the laws. */
export class Trial {
  /** Why the strategy refused each scenario that it did, as it was being set up. */
  readonly refusals: CounterofferError[] = [];
  readonly sameness: Sameness;
  readonly #player: Player;
  readonly #laws: ReadonlySet<Law>;
  /** The first outcome records that it offered, to know one that comes back in another space. */
  readonly #offered = new Set<unknown>();

  constructor(strategy: Strategy, settings: CheckSettings) {
    this.#player = new Player(strategy, settings);
    this.#laws = settings.builtInLaws;
    this.sameness = new Sameness(this.#player);
  }

  /** `run` is the one that drew the scenario. Given a known breach, it saves the sessions that could not show its like. */
  *judge(run: number, sketch: Sketch, known?: Breach): Procedure<Verdict> {
    const played = yield* this.#player.play(sketch);
    const { trace } = played;
    const refusal = played.recording.setUpError('unsupported');
    if (refusal) {
      if (!isProbe(run)) this.refusals.push(refusal);
      return { trace, breach: undefined };
    }
    if (this.#offered.size < REMEMBERED_OFFERS) {
      for (const { action, outcome } of trace.ownMoves) if (action === 'offer') this.#offered.add(outcome);
    }
    const breach = isProbe(run)
      ? yield* this.#probe(sketch, played, known)
      : yield* this.#try(run, sketch, played, known);
    return { trace, breach };
  }

  *#try(run: number, sketch: Sketch, played: Played, known?: Breach): Procedure<Breach | undefined> {
    const { trace } = played;
    const misconduct = yield* this.#misconductIn(sketch, played);
    if (known && !known.rerun && !isElusive(known)) return misconduct;
    // Where a leak is behind the misconduct, the leak is what there is to mend.
    if (misconduct) return this.#staleOfferIn(played) ?? (yield* this.sameness.revisit(sketch, trace)) ?? misconduct;
    const unsteadiness = yield* this.sameness.judge(sketch, played);
    if (unsteadiness || run > 0 || known || !this.#laws.has('noStaleUfun')) return unsteadiness;
    return yield* keptFromFirstUfun({ sketch, trace, player: this.#player, confirmations: CONFIRMATIONS });
  }

  *#probe(sketch: Sketch, played: Played, known?: Breach): Procedure<Breach | undefined> {
    let breach = yield* this.#misconductIn(sketch, played);
    const confirmations = known ? SHRINKING_CONFIRMATIONS : CONFIRMATIONS;
    const probe = { sketch, trace: played.trace, player: this.#player, confirmations };
    for (const [law, judge] of PROBE_LAWS) {
      if (this.#laws.has(law) && (known?.law ?? law) === law) breach ??= yield* judge(probe);
    }
    return breach;
  }

  *#misconductIn(sketch: Sketch, played: Played): Procedure<Breach | undefined> {
    const { trace } = played;
    const laws = this.#laws;
    const fault = faultIn(played);
    let breach = fault && laws.has(fault.law as Law) ? fault : irrationalityIn(trace, laws);
    if (laws.has('monotone')) breach ??= retreatIn(trace);
    for (const [name, holds] of this.#player.settings.ownLaws) breach ??= breachOfOwnLaw(name, holds, trace);
    if (laws.has('makesOffers')) breach ??= silenceIn(trace, sketch);
    if (laws.has('takesGoodOffers')) breach ??= yield* refusalIn(trace, sketch, this.#player);
    return breach;
  }

  #staleOfferIn(played: Played): Breach | undefined {
    const { lastAnswer } = played.recording;
    const fault = faultIn(played);
    if (fault?.law !== 'validMoves' || !this.#offered.has(lastAnswer) || !this.#laws.has('isolated')) return undefined;
    const problem = `${fault.problem} That is an outcome of an earlier session, in another space.`;
    return { ...fault, law: 'isolated', problem, mend: KEEP_STATE_INSIDE };
  }
}
