import { CounterofferError } from '@counteroffer/core';
import {
  checkFunction,
  checkNumber,
  checkOptions,
  invalidOption,
  POSITIVE_INTEGER,
  showCount,
} from '@counteroffer/core/internal';
import { checkSdkModel, sdkComplete } from './calls/sdk.ts';
import { Meter } from './calls/usage.ts';
import type { LanguageModelOptions } from './options.ts';

const SHORTEST_PROMPT = 5000;
/** `setTimeout` fires at once if given more. */
const LONGEST_TIMEOUT = 2_000_000;
const COUNT = { integer: true, min: 0 };
const CAP = { ...COUNT, infinite: true };

/** Those that a command line can give as they are. */
export const PLAIN_OPTIONS = [
  'instructions',
  'guard',
  'maxPromptLength',
  'temperature',
  'maxOutputTokens',
  'maxCorrections',
  'maxRetries',
  'timeout',
  'maxCalls',
  'maxTokens',
  'maxTotalCalls',
  'maxTotalTokens',
] as const;
const OPTIONS = ['complete', 'model', 'recording', 'name', 'strategy', 'fallback', 'prompt', ...PLAIN_OPTIONS] as const;

/** The options once checked, with defaults filled in, and the meter that all of the strategy's sessions share. */
export type Settings = Readonly<ReturnType<typeof settingsOf>>;

export function settingsOf(options: LanguageModelOptions) {
  checkOptions('languageModel', options, OPTIONS);
  const { recording, strategy, fallback, prompt, guard = true, instructions = '' } = options;
  const number = (key: (typeof PLAIN_OPTIONS)[number], rule: Parameters<typeof checkNumber>[2]) =>
    options[key] === undefined ? undefined : checkNumber(label(key), options[key], rule);
  const complete = completeOf(options);
  const { name = complete?.modelId ?? 'languageModel' } = options;
  const maxPromptLength = number('maxPromptLength', { integer: true, min: SHORTEST_PROMPT }) ?? 16_000;
  if (typeof name !== 'string' || name === '') throw invalidOption(label('name'), 'some text', name);
  if (typeof instructions !== 'string' || instructions.length > maxPromptLength / 4) {
    const expected = `text of at most ${showCount(Math.floor(maxPromptLength / 4))} characters, a quarter of maxPromptLength`;
    throw invalidOption(label('instructions'), expected, instructions);
  }
  if (typeof guard !== 'boolean' && typeof guard !== 'function') {
    throw invalidOption(label('guard'), 'true, false or a function', guard);
  }
  if (recording !== undefined && typeof recording?.find !== 'function') {
    throw invalidOption(label('recording'), 'made by recording(file)', recording);
  }
  for (const [key, given] of Object.entries({ strategy, fallback })) {
    if (given === undefined || typeof given?.create === 'function') continue;
    throw invalidOption(label(key), 'a strategy, such as tough() with its parentheses', given);
  }
  if (strategy && fallback) throw refusal('takes no fallback with a strategy, which moves whatever the model does');
  const cap = (key: 'maxTotalCalls' | 'maxTotalTokens') => [key, number(key, CAP) ?? Infinity] as const;
  return {
    name,
    complete,
    needsSdk: options.model !== undefined && recording?.mode !== 'replay',
    recording,
    strategy,
    fallback,
    guard,
    instructions,
    prompt: prompt === undefined ? undefined : checkFunction(label('prompt'), prompt),
    maxPromptLength,
    temperature: number('temperature', { min: 0 }),
    maxOutputTokens: number('maxOutputTokens', POSITIVE_INTEGER),
    maxCorrections: number('maxCorrections', COUNT) ?? 2,
    maxRetries: number('maxRetries', COUNT) ?? 4,
    timeout: Math.min(number('timeout', { above: 0, infinite: true }) ?? 120, LONGEST_TIMEOUT),
    maxCalls: number('maxCalls', CAP) ?? Infinity,
    maxTokens: number('maxTokens', CAP) ?? Infinity,
    total: new Meter({ calls: cap('maxTotalCalls'), tokens: cap('maxTotalTokens') }),
  };
}

function completeOf({ complete, model, recording }: LanguageModelOptions) {
  if (complete !== undefined && model !== undefined) throw refusal('takes complete or model, and not both');
  if (model !== undefined) return sdkComplete(checkSdkModel(model));
  if (complete !== undefined) return checkFunction(label('complete'), complete);
  if (recording === undefined) throw refusal('needs complete, model or a recording. No model is a default');
  return undefined;
}

function label(option: string): string {
  return `languageModel: ${option}`;
}

function refusal(problem: string): CounterofferError {
  return new CounterofferError('invalid-option', `languageModel ${problem}.`);
}
