import type { ModelReply, ModelRequest } from '../request.ts';

/** What tells one recorded request from another. */
export interface RecordedRequest extends Omit<ModelRequest, 'signal'> {
  readonly model?: string;
}

/** What came of a request, in so many calls. */
export type Answer = { readonly calls: number } & ({ readonly reply: ModelReply } | { readonly failure: string });

/** Requests and their replies, as `recording` opens them. */
export interface Recording {
  readonly file: string;
  readonly mode: 'record' | 'replay';
  /** @internal With `isAnyModel`, the request names no model because none was given, and any one's answer will do. */
  find(request: RecordedRequest, isAnyModel: boolean): Answer | undefined;
  /** @internal Gives the answer to play, which is another if some other game has recorded the same request first. */
  add(request: RecordedRequest, clock: string, answer: Answer): Answer;
  /** @internal The error for a request that is not there. */
  miss(request: RecordedRequest, isAnyModel: boolean): Error;
  /** @internal Throws if the file cannot serve, so that this shows before anything is paid for. */
  open(willAdd: boolean): void;
}
