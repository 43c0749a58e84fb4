/** One message of a chat. */
export interface ChatMessage {
  readonly role: 'system' | 'user' | 'assistant';
  readonly content: string;
}

/** A JSON Schema, as plain data. */
export type JsonSchema = { readonly [keyword: string]: unknown };

/** All that a model is asked in one call. */
export interface ModelRequest {
  /** What the reply is for: to choose a move, to word a strategy's move, or to read a partner's words as an offer. */
  readonly task: 'move' | 'word' | 'read';
  /** The prompt. It states the form of the reply too, so a model needs nothing else. */
  readonly messages: readonly ChatMessage[];
  /** The form of the reply, for a model that has structured output. */
  readonly schema: JsonSchema;
  /** Fixed by the session's seed and the party's seat, for a model that samples by one. */
  readonly seed: number;
  /** Set if the option of that name is. */
  readonly temperature?: number;
  /** Set if the option of that name is. */
  readonly maxOutputTokens?: number;
  /** Aborted once the reply is of no use: the turn's time is up, or the session is over. */
  readonly signal: AbortSignal;
}

/** A model's text, with what its server says of it. */
export interface ModelReply {
  readonly text: string;
  /** Default: one for every four characters of the messages. */
  readonly inputTokens?: number;
  /** Default: one for every four characters of the text. */
  readonly outputTokens?: number;
  /** Whether the model was stopped before it had finished. Such a reply is never played. */
  readonly isCutOff?: boolean;
}

/** Asks a model; `null` is an empty reply. An error with a `status` or `statusCode` of 408, 429, or 500 and up is tried again. */
export interface Complete {
  (request: ModelRequest): string | null | ModelReply | PromiseLike<string | null | ModelReply>;
  /** Names the model, so that a recording never gives it another's replies. */
  readonly modelId?: string;
}
