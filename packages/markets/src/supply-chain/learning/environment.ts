import { CounterofferError, createRng, type Seed } from '@counteroffer/core';
import { checkBoolean, checkFunction, checkNumber, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import { UNTIMED } from '../../core/play-options.ts';
import type { Terms } from '../../core/terms.ts';
import { type AgentReply, defineAgent } from '../agent.ts';
import { createSupplyChain, type SupplyChain } from '../supply-chain.ts';
import type { FactoryView } from '../view.ts';
import { ENCODING_OPTIONS, Encoding, type EncodingOptions, Interpreter } from './encoding.ts';

/** What `createEnvironment` takes. */
export interface EnvironmentOptions extends EncodingOptions {
  /** Fixes the whole series of episodes. Default: 0. */
  readonly seed?: Seed;
  /** Plays on through steps in which the learner has no turn, so that every action counts. Default: false. */
  readonly skipIdleSteps?: boolean;
  /** Gives a step's reward. Default: `scoreChange`. */
  readonly reward?: (step: { view: FactoryView; scoreChange: number; action: ArrayLike<number> }) => number;
}

/** What the learner is told at the start and after each step. */
export interface StepResult {
  readonly observation: number[];
  /** 0 after a reset. */
  readonly reward: number;
  /** Whether the last day has been played. */
  readonly isDone: boolean;
  /** Whether the next action will be used. */
  readonly isMyTurn: boolean;
}

interface Play {
  readonly world: SupplyChain;
  readonly view: FactoryView;
  readonly interpreter: Interpreter;
  /** By partner, for the step under way. */
  readonly replies: Map<string, AgentReply>;
}

/** A supply chain as a reinforcement-learning environment. An episode is one world, with one factory for the learner. */
export class Environment {
  /** For each number of an observation, how many integers it can be in the discrete form. */
  readonly observationSizes: readonly number[];
  /** As `observationSizes`: a quantity and a price index for each slot. */
  readonly actionSizes: readonly number[];
  readonly #encoding: Encoding;
  readonly #skipsIdle: boolean;
  readonly #reward: NonNullable<EnvironmentOptions['reward']>;
  #seed: Seed;
  #episode = 0;
  #play: Play | undefined;

  /** @internal */
  constructor(options: EnvironmentOptions) {
    checkOptions('createEnvironment', options, [...ENCODING_OPTIONS, 'seed', 'skipIdleSteps', 'reward']);
    this.#encoding = new Encoding(options);
    this.observationSizes = this.#encoding.observationSizes;
    this.actionSizes = this.#encoding.actionSizes;
    this.#skipsIdle = checkBoolean('skipIdleSteps', options.skipIdleSteps ?? false);
    this.#reward = checkFunction('reward', options.reward ?? (({ scoreChange }) => scoreChange));
    this.#seed = options.seed ?? 0;
    createRng(this.#seed);
  }

  /** The learner's view of the current episode. */
  get view(): FactoryView {
    return this.#current.view;
  }

  /** The current episode's scores and records so far. */
  get result(): SupplyChain['result'] {
    return this.#current.world.result;
  }

  /** Starts the next episode; with a seed, the first of that seed's series. */
  reset(seed?: Seed): StepResult {
    checkStrayOptions('reset', arguments, 1);
    const [series, episode] = seed === undefined ? [this.#seed, this.#episode] : [seed, 0];
    const { config, learner, opponents } = this.#encoding.context.generate(series, episode);
    [this.#seed, this.#episode] = [series, episode + 1];
    const replies = new Map<string, AgentReply>();
    const agent = defineAgent('learner', () => ({
      propose: ({ partner }) => (replies.get(partner) ?? 'end') as Terms | 'end',
      respond: ({ partner }) => (replies.get(partner) === 'accept' ? 'accept' : 'reject'),
    }));
    // The learner thinks between steps, for as long as it likes.
    const options = { agents: opponents, placed: { [learner]: agent }, timeLimits: UNTIMED };
    const world = createSupplyChain(config, { ...options, seed: `${series}/${episode}` });
    const view = world.viewOf(learner);
    this.#play = { world, view, interpreter: new Interpreter(this.#encoding, view), replies };
    world.startDay();
    this.#runOn(this.#play);
    return this.#report(this.#play, 0);
  }

  /** Advances every negotiation by one turn. Once the learner has none left, the world runs on until it has. */
  step(action: ArrayLike<number>): StepResult {
    checkStrayOptions('step', arguments, 1);
    const play = this.#current;
    const { world, view, interpreter, replies } = play;
    if (world.isOver) throw new CounterofferError('invalid-option', 'The episode is over. Call reset for the next.');
    const integers = this.#encoding.readAction(action);
    const before = view.score;
    const mine = view.negotiations.filter(({ isMyTurn }) => isMyTurn);
    replies.clear();
    if (mine.length > 0) {
      for (const [at, reply] of interpreter.replies(integers, mine).entries()) replies.set(mine[at]!.partner, reply);
    }
    world.openNegotiations.turn();
    this.#runOn(play);
    const reward = this.#reward({ view, scoreChange: view.score - before, action });
    return this.#report(play, checkNumber('The reward', reward));
  }

  get #current(): Play {
    if (this.#play === undefined) throw new CounterofferError('invalid-option', 'There is no episode yet. Call reset.');
    return this.#play;
  }

  #runOn({ world, view }: Play): void {
    while (!world.isOver) {
      const { negotiations } = view;
      if (negotiations.length === 0) {
        world.finishDay();
        if (!world.isOver) world.startDay();
      } else if (this.#skipsIdle && !negotiations.some(({ isMyTurn }) => isMyTurn)) world.openNegotiations.turn();
      else return;
    }
  }

  #report({ world, view, interpreter }: Play, reward: number): StepResult {
    const { negotiations } = view;
    const isMyTurn = negotiations.some((negotiation) => negotiation.isMyTurn);
    return { observation: interpreter.observe(negotiations), reward, isDone: world.isOver, isMyTurn };
  }
}

/** Makes a learning environment over a context's worlds. Call `reset` to start an episode. */
export function createEnvironment(options: EnvironmentOptions): Environment {
  checkStrayOptions('createEnvironment', arguments, 1);
  return new Environment(options);
}
