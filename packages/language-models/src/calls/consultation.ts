// One party's use of its model in one session: it asks, sends wrong replies back, and goes by the recording if there is one.
import { CounterofferError } from '@counteroffer/core';
import { counted, printable, show } from '@counteroffer/core/internal';
import type { NegotiatorContext, State } from '@counteroffer/sao';
import { clip } from '../prompts/quote.ts';
import { WrongReply } from '../replies/wrong-reply.ts';
import type { ChatMessage, ModelReply, ModelRequest } from '../request.ts';
import type { Settings } from '../settings.ts';
import { callModel, failIfRefused, ModelFailure } from './call.ts';
import type { Answer, RecordedRequest } from './recording.ts';
import { statusOf } from './server-error.ts';
import { Meter } from './usage.ts';

const LONGEST_ECHO = 400;
const LONGEST_REASON = 400;
const LONGEST_REPLY = 2 ** 18;
/** The most that a correction and the words on the clock add to a prompt. */
export const ADDED_LENGTH = LONGEST_ECHO + LONGEST_REASON + 300;
/** Where a strategy can go on without the model, it is left this share of the turn, up to a second. */
const SPARED_SHARE = 0.2;

export interface Task<T> extends Pick<ModelRequest, 'task' | 'messages' | 'schema'> {
  /** What depends on the seconds. It ends the prompt, and a recording does not compare it. */
  readonly clock: string;
  /** Throws a `WrongReply` to have the model try again. */
  readonly read: (text: string) => T;
}

export class Consultation {
  readonly #settings: Settings;
  readonly #context: NegotiatorContext;
  readonly #seed: number;
  readonly #meter: Meter;
  readonly #canGoOnAlone: boolean;
  #underWay: AbortController | undefined;
  #isClosed = false;
  /** By `performance.now()`: when the model is given up on, and when the session would end the turn. */
  #patience = 0;
  #deadline = 0;

  constructor(settings: Settings, context: NegotiatorContext) {
    this.#settings = settings;
    this.#context = context;
    this.#seed = Math.floor(context.rng.stream('languageModel').next() * 2 ** 31);
    this.#meter = new Meter({ calls: ['maxCalls', settings.maxCalls], tokens: ['maxTokens', settings.maxTokens] });
    this.#canGoOnAlone = (settings.fallback ?? settings.strategy) !== undefined;
  }

  beginTurn({ elapsed }: State): void {
    const { timeLimit, turnTimeLimit = Infinity } = this.#context;
    const left = Math.min(turnTimeLimit, timeLimit - elapsed);
    // Otherwise the session ends the turn, so that it is a time-out and no fault.
    const spared = this.#canGoOnAlone ? left - Math.min(1, SPARED_SHARE * left) : Infinity;
    this.#patience = performance.now() + 1000 * Math.min(this.#settings.timeout, spared);
    this.#deadline = performance.now() + 1000 * left;
  }

  /** Aborts the call that is under way, and any later one. */
  close(): void {
    this.#isClosed = true;
    this.#underWay?.abort(sessionOver());
  }

  async ask<T>(task: Task<T>): Promise<T> {
    if (this.#isClosed) throw sessionOver();
    const controller = new AbortController();
    const giveUp = () => controller.abort(new ModelFailure('unavailable', 'The model did not answer in time.'));
    const timer = setTimeout(giveUp, this.#patience - performance.now());
    this.#underWay = controller;
    try {
      return await this.#askUntilRight(task, controller.signal);
    } catch (error) {
      if (error instanceof ModelFailure) this.#settings.total.add({ failures: 1 });
      throw error;
    } finally {
      clearTimeout(timer);
      this.#underWay = undefined;
    }
  }

  async #askUntilRight<T>({ task, messages, schema, clock, read }: Task<T>, signal: AbortSignal): Promise<T> {
    const { maxCorrections, temperature, maxOutputTokens, total } = this.#settings;
    const fixed = { task, schema, seed: this.#seed, temperature, maxOutputTokens };
    let correction: ChatMessage[] = [];
    for (let attempt = 1; ; attempt++) {
      const { text, isCutOff } = await this.#reply({ ...fixed, messages: [...messages, ...correction] }, clock, signal);
      try {
        if (isCutOff) throw new WrongReply('It was cut off.');
        if (text.length > LONGEST_REPLY) throw new WrongReply('It is far too long.');
        return read(text);
      } catch (error) {
        if (!(error instanceof WrongReply)) throw error;
        total.add({ wrongReplies: 1 });
        const reason = printable(error.message);
        if (attempt > maxCorrections) {
          const message = `The model gave nothing to play in ${counted(attempt, 'attempt')}. Its last reply was ${show(text)}.`;
          throw new ModelFailure('negotiator-fault', `${message} ${reason}`);
        }
        correction = correctionOf(text, reason, attempt);
      }
    }
  }

  async #reply(request: Omit<ModelRequest, 'signal'>, clock: string, signal: AbortSignal): Promise<ModelReply> {
    const { complete, recording, total } = this.#settings;
    if (recording === undefined) return this.#call(request, clock, signal);
    failIfRefused(this.#meter.refusal);
    const recorded: RecordedRequest = { model: complete?.modelId, ...request };
    const before = this.#meter.usage;
    let answer = recording.find(recorded, complete === undefined);
    if (answer) total.add({ replayed: 1 });
    else if (complete === undefined || recording.mode === 'replay') throw recording.miss(recorded, !complete);
    else answer = recording.add(recorded, clock, await this.#answer(request, clock, signal));
    // The session is charged what the recording says, so that it meets its caps at the same turn in every run.
    const after = this.#meter.usage;
    const { inputTokens = 0, outputTokens = 0 } = 'reply' in answer ? answer.reply : {};
    this.#meter.add({
      calls: before.calls + answer.calls - after.calls,
      inputTokens: before.inputTokens + inputTokens - after.inputTokens,
      outputTokens: before.outputTokens + outputTokens - after.outputTokens,
    });
    if ('failure' in answer)
      throw new ModelFailure('unavailable', `When this was recorded, ${printable(answer.failure)}.`);
    return answer.reply;
  }

  /** A failure is an answer too if the game goes on from it. What the server said is left out, as it may hold a key. */
  async #answer(request: Omit<ModelRequest, 'signal'>, clock: string, signal: AbortSignal): Promise<Answer> {
    const before = this.#meter.usage.calls;
    const calls = () => this.#meter.usage.calls - before;
    try {
      const reply = await this.#call(request, clock, signal);
      return { calls: calls(), reply };
    } catch (error) {
      if (!(error instanceof ModelFailure && this.#canGoOnAlone && calls() > 0)) throw error;
      const status = statusOf(error.cause);
      return { calls: calls(), failure: status ? `the server answered ${status}` : 'the model gave no answer' };
    }
  }

  #call({ messages, ...request }: Omit<ModelRequest, 'signal'>, clock: string, signal: AbortSignal) {
    const { complete, maxRetries, total } = this.#settings;
    const last = messages.at(-1)!;
    const timed = clock === '' ? messages : messages.with(-1, { ...last, content: `${last.content}\n\n${clock}` });
    const deadline = Math.min(this.#patience, this.#deadline);
    const settings = { complete: complete!, maxRetries, session: this.#meter, total, deadline };
    return callModel({ ...request, messages: timed, signal }, settings);
  }
}

/** Only the last wrong reply is shown, which bounds the prompt. The count keeps one attempt's request apart from the next's. */
function correctionOf(text: string, reason: string, attempt: number): ChatMessage[] {
  const mend = 'Reply again, with one JSON object of the form that was asked for.';
  return [
    // Some servers refuse an empty message.
    { role: 'assistant', content: clip(text.trim(), LONGEST_ECHO) || '(nothing)' },
    { role: 'user', content: `Reply ${attempt} cannot be used. ${clip(reason, LONGEST_REASON)} ${mend}` },
  ];
}

function sessionOver(): CounterofferError {
  return new CounterofferError('unavailable', 'The session is over.');
}
