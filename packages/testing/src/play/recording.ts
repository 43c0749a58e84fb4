import { CounterofferError, type ErrorCode, type Outcome } from '@counteroffer/core';
import {
  type AsyncNegotiator,
  type Data,
  dataOf,
  type NegotiationOptions,
  type NegotiationResult,
  type Negotiator,
  type State,
  type Strategy,
  type TalkingResponse,
  withoutData,
} from '@counteroffer/sao';
import { intercept, isPromise } from './intercept.ts';
import type { Action, PlayedMove, Trace } from './trace.ts';

/** A session to play, and the seat in it of the strategy under test. */
export interface Game<O extends Outcome = Outcome> {
  readonly options: NegotiationOptions<O>;
  readonly party: number;
  /** Stands in for `Math.random` while that strategy runs. */
  readonly random?: () => number;
}

interface Turn<O extends Outcome> {
  readonly party: number;
  readonly state: State<O>;
  /** The last thing that the party answered in this turn; `undefined` if it threw. */
  answer: unknown;
  rejectionData: Data | undefined;
  isLate: boolean;
}

type Invoke = (args: unknown[]) => unknown;

/** Listens in on the negotiators of a real session. */
export class Recording<O extends Outcome = Outcome> {
  /** The game's options, with every party listened to. */
  readonly options: NegotiationOptions<O>;
  /** What the strategy threw, as opposed to what the session refused, and from which method. */
  readonly thrown = new Map<unknown, string>();
  /** Whether the strategy answered with a promise, or has a set-up or ending to await. */
  isAsync = false;
  /** Whether it called the stand-in for `Math.random`. */
  usedMathRandom = false;
  readonly #game: Game<O>;
  readonly #turns: Turn<O>[] = [];
  readonly #random: (() => number) | undefined;

  constructor(game: Game<O>) {
    this.#game = game;
    // A hardened realm freezes `Math`.
    const random = Reflect.set(Math, 'random', Math.random) ? game.random : undefined;
    this.#random =
      random &&
      (() => {
        this.usedMathRandom = true;
        return random();
      });
    // V8 gives an object that adds to a spread a shape of its own, and thousands of shapes make every session slow.
    const parties = game.options.parties.map((party, seat) =>
      Object.assign({}, party, { strategy: this.#listenTo(party.strategy as Strategy<O>, seat) }),
    );
    this.options = Object.assign({}, game.options, { parties, onFault: 'end' as const });
  }

  /** The last answer that anyone gave. */
  get lastAnswer(): unknown {
    return this.#turns.at(-1)?.answer;
  }

  /** What the strategy's `onSetUp` threw, if it has this code. */
  setUpError(code: ErrorCode): CounterofferError | undefined {
    for (const [cause, method] of this.thrown) {
      if (method === 'onSetUp' && cause instanceof CounterofferError && cause.code === code) return cause;
    }
    return undefined;
  }

  trace(result: NegotiationResult<O>): Trace<O> {
    const { party: seat, options } = this.#game;
    const { ufun } = options.parties[seat]!;
    const turns = this.#turns.filter((turn) => !turn.isLate);
    const refused = result.faults.some(({ cause }) => !this.thrown.has(cause)) ? turns.at(-1) : undefined;
    const offers = result.offers.values();
    const moves = turns.map((turn): PlayedMove<O> => {
      const { party, state } = turn;
      const action = turn === refused ? 'fault' : actionOf(turn.answer);
      // The session's own record of an offer is checked and frozen, which the answer may not be.
      const offer = action === 'offer' ? offers.next().value : undefined;
      const outcome = action === 'accept' ? state.offer : (offer?.outcome ?? null);
      const move = { party, state, action, outcome, utility: outcome && ufun.evaluate(outcome) };
      const data = action === 'offer' || action === 'fault' ? offer?.data : dataOf(turn.answer as TalkingResponse);
      const sent = data === undefined || data === null ? move : { ...move, data };
      return turn.rejectionData === undefined ? sent : { ...sent, rejectionData: turn.rejectionData };
    });
    return { ufun, party: seat, moves, ownMoves: moves.filter((move) => move.party === seat), result };
  }

  #listenTo(strategy: Strategy<O>, party: number): Strategy<O> {
    const isTested = party === this.#game.party;
    const run = (method: string, args: unknown[], invoke: Invoke) =>
      isTested ? this.#watch(method, args, invoke) : invoke(args);
    const handle = (method: string, args: unknown[], invoke: Invoke) => {
      if (method === 'respond' || method === 'propose') {
        const turn = this.#turnOf(party, args[0] as State<O>);
        turn.answer = undefined;
        return this.#record(method, turn, run(method, args, invoke));
      }
      const answer = run(method, args, invoke);
      const isAwaited = method === 'onSetUp' || method === 'onTearDown';
      return isAwaited ? Promise.resolve(answer).catch((cause) => this.#rethrow(method, cause)) : answer;
    };
    const create: Strategy<O>['create'] = (context) => {
      const negotiator = run('create', [], () => strategy.create(context)) as Negotiator<O> & AsyncNegotiator<O>;
      this.isAsync ||= negotiator?.onSetUp !== undefined || negotiator?.onTearDown !== undefined;
      return intercept(negotiator, handle);
    };
    return Object.assign({}, strategy, { create });
  }

  #turnOf(party: number, state: State<O>): Turn<O> {
    const last = this.#turns.at(-1);
    if (last?.party === party && isRejection(last.answer)) return last;
    const turn = { party, state: { ...state }, answer: undefined, rejectionData: undefined, isLate: false };
    this.#turns.push(turn);
    return turn;
  }

  #record(method: string, turn: Turn<O>, answer: unknown): unknown {
    if (!isPromise(answer)) return this.#note(turn, answer);
    this.isAsync = true;
    const settled = Promise.resolve(answer).then(
      (value) => this.#note(turn, value),
      (cause) => this.#rethrow(method, cause),
    );
    // A synchronous session drops the promise, and its rejection must not bring the test run down.
    settled.catch(() => {});
    return settled;
  }

  #note(turn: Turn<O>, answer: unknown): unknown {
    const { clock, timeLimit = Infinity } = this.options;
    turn.answer = answer;
    if (isRejection(answer)) turn.rejectionData = dataOf(answer as TalkingResponse);
    // The clock of a game starts at 0.
    turn.isLate = (clock?.now() ?? 0) > timeLimit;
    return answer;
  }

  #watch(method: string, args: unknown[], invoke: Invoke): unknown {
    const { random } = Math;
    const standIn = this.#random;
    if (standIn) Math.random = standIn;
    try {
      return invoke(args);
    } catch (cause) {
      return this.#rethrow(method, cause);
    } finally {
      if (standIn) Math.random = random;
    }
  }

  #rethrow(method: string, cause: unknown): never {
    this.thrown.set(cause, method);
    throw cause;
  }
}

export function isRejection(answer: unknown): boolean {
  return withoutData(answer as TalkingResponse) === 'reject';
}

function actionOf(answer: unknown): Action {
  if (answer === undefined) return 'fault';
  const bare: unknown = withoutData(answer as TalkingResponse);
  if (bare === null || bare === 'reject') return 'decline';
  return typeof bare === 'object' ? 'offer' : (bare as Action);
}
