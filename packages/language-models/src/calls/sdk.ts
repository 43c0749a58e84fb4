import { CounterofferError } from '@counteroffer/core';
import { invalidOption, isRecord } from '@counteroffer/core/internal';
import type { Complete } from '../request.ts';

/** A language model of the AI SDK, as a provider makes one. Its type is spelt out so that `ai` need not be installed. */
export interface SdkModel {
  readonly specificationVersion: string;
  readonly provider: string;
  readonly modelId: string;
  doGenerate(options: never): PromiseLike<unknown>;
}

type Sdk = typeof import('ai');
type GenerateOptions = Parameters<Sdk['generateText']>[0];

export function checkSdkModel(model: unknown): SdkModel {
  if (isRecord(model) && typeof model.doGenerate === 'function') return model as unknown as SdkModel;
  // The SDK would send a bare name to its maker's gateway.
  const expected = 'a model from a provider of the AI SDK, or else use complete: chatServer({ url, model })';
  throw invalidOption('languageModel: model', expected, isRecord(model) ? Object.keys(model) : model);
}

/** The SDK is an optional peer. Bundlers let an import fail that is within `try`. */
export async function loadSdk(): Promise<Sdk> {
  const remedy = 'Run: npm install ai@6, or ai@7 from Node 22 on.';
  let sdk: Sdk;
  try {
    sdk = await import('ai');
  } catch (cause) {
    throw new CounterofferError('unsupported', `The option model needs the package ai. ${remedy}`, { cause });
  }
  // This output came with version 6.
  if (sdk.Output && 'json' in sdk.Output) return sdk;
  throw new CounterofferError(
    'unsupported',
    `The option model needs ai 6 or 7, but an older one is installed. ${remedy}`,
  );
}

export function sdkComplete(model: SdkModel): Complete {
  const complete: Complete = async ({ messages, schema, temperature, maxOutputTokens, signal }) => {
    const { generateText, jsonSchema, Output } = await loadSdk();
    const { responseFormat } = Output.object({ schema: jsonSchema(schema), name: 'reply' });
    const system = messages.filter(({ role }) => role === 'system').map(({ content }) => content);
    const { text, usage, finishReason } = await generateText({
      model: model as GenerateOptions['model'],
      // Version 7 refuses system messages among the others.
      system: system.length > 0 ? system.join('\n\n') : undefined,
      messages: messages.filter(({ role }) => role !== 'system').map((message) => ({ ...message })),
      // The server is held to the schema, but the text is read here: the SDK would throw at prose or a code fence.
      output: { ...Output.text(), responseFormat },
      temperature,
      maxOutputTokens,
      abortSignal: signal,
      // Retries are made by the caller, who counts them and knows how much time is left.
      maxRetries: 0,
    });
    const { inputTokens, outputTokens } = usage;
    return { text, inputTokens, outputTokens, isCutOff: ['length', 'content-filter', 'error'].includes(finishReason) };
  };
  return Object.assign(complete, { modelId: model.modelId });
}
