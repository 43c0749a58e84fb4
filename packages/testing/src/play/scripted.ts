import type { ManualClock, Outcome } from '@counteroffer/core';
import {
  checkFunction,
  checkNumber,
  checkOptions,
  checkStrayOptions,
  invalidOption,
  isRecord,
} from '@counteroffer/core/internal';
import {
  type Data,
  defineStrategy,
  type MoveWithData,
  type OfferWithData,
  type Strategy,
  type TalkingProposal,
  type TalkingResponse,
  withoutData,
} from '@counteroffer/sao';

/** One turn of a script: an outcome to offer, alone or with data, 'accept', 'end', or `null` to offer nothing. */
export type ScriptedMove<O extends Outcome = Outcome> = O | OfferWithData<O> | 'accept' | 'end' | null;

/** A scripted move, or one that offers nothing and has data from `withData`. */
export type TalkingScriptedMove<O extends Outcome = Outcome> = ScriptedMove<O> | MoveWithData<'accept' | 'end' | null>;

/** How long each move of a `scripted` party takes, on a manual clock. */
export interface ScriptedOptions {
  /** The session's clock, which the opponent advances as it thinks. */
  readonly clock?: ManualClock;
  /** The seconds that each turn takes, or a list with those of each turn. Needs `clock`. Default: 0. */
  readonly seconds?: number | readonly number[];
}

/**
 * An opponent that makes these moves, one a turn, whatever it is offered, and then repeats the last.
 * With nothing on the table to accept, 'accept' offers nothing.
 *
 * @example scripted([{ price: 120 }, { price: 110 }, 'accept'])
 */
export function scripted<O extends Outcome = Outcome>(
  moves: readonly TalkingScriptedMove<NoInfer<O>>[],
  options: ScriptedOptions = {},
): Strategy<O> {
  checkStrayOptions('scripted', arguments, 2);
  if (!Array.isArray(moves) || moves.length === 0)
    throw invalidOption('scripted: the moves', 'a list of one or more', moves);
  const script: TalkingScriptedMove<O>[] = Array.from(moves, (move, at) =>
    checkScriptedMove(`scripted: move ${at}`, move),
  );
  checkOptions('scripted', options, ['clock', 'seconds']);
  const { clock, seconds = 0 } = options;
  if (clock !== undefined || options.seconds !== undefined) checkFunction('scripted: clock.advance', clock?.advance);
  const delays = [seconds].flat().map((delay) => checkNumber('scripted: seconds', delay, { min: 0 }));
  return following(script, clock, delays);
}

/** As `scripted`, for moves that need no checking. */
export function following<O extends Outcome>(
  script: readonly TalkingScriptedMove<O>[],
  clock?: ManualClock,
  delays: readonly number[] = [],
): Strategy<O> {
  return defineStrategy<O, Data>('scripted', () => {
    let turn = 0;
    const due = <T>(list: readonly T[]) => list[Math.min(turn, list.length - 1)];
    const take = () => {
      const move = due(script) ?? null;
      clock?.advance(due(delays) ?? 0);
      turn++;
      return move;
    };
    return {
      respond() {
        const bare = withoutData(due(script) ?? null);
        return bare === 'accept' || bare === 'end' ? (take() as TalkingResponse) : 'reject';
      },
      propose() {
        const move = take();
        return withoutData(move) === 'accept' ? null : (move as TalkingProposal<O>);
      },
    };
  });
}

export function checkScriptedMove<M>(label: string, move: M): M {
  const bare: unknown = withoutData(move as TalkingResponse);
  if (bare === null || bare === 'accept' || bare === 'end' || isRecord(bare)) return move;
  throw invalidOption(label, 'an outcome, "accept", "end" or null', move);
}
