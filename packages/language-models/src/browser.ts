// Everything that needs no disk.
export { type ChatServerOptions, chatServer } from './calls/chat-server.ts';
export type { Recording } from './calls/recording.ts';
export type { SdkModel } from './calls/sdk.ts';
export type { ModelUsage } from './calls/usage.ts';
export { type LanguageModelStrategy, languageModel } from './language-model.ts';
export type { Briefing, LanguageModelOptions } from './options.ts';
export type { PastMove } from './prompts/history.ts';
export type { ChatMessage, Complete, JsonSchema, ModelReply, ModelRequest } from './request.ts';
