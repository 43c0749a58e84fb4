// What a thrown error says of a server's answer, as the AI SDK, OpenAI's and Anthropic's clients and `chatServer` put it.
import { isRecord, parseDecimal } from '@counteroffer/core/internal';

export function statusOf(error: unknown): number | undefined {
  const status = isRecord(error) ? (error.statusCode ?? error.status) : undefined;
  return typeof status === 'number' ? status : undefined;
}

export function isWorthRetrying(error: unknown): boolean {
  const status = statusOf(error) ?? 0;
  return status === 408 || status === 429 || status >= 500 || (isRecord(error) && error.isRetryable === true);
}

/** A wrong key, address or model, which neither time nor a fallback mends. */
export function isMisconfigured(error: unknown): boolean {
  const status = statusOf(error) ?? 0;
  return [401, 403, 404].includes(status) || (status >= 300 && status < 400);
}

/** The seconds that the server has asked to be left alone for, or 0. */
export function retryAfter(error: unknown): number {
  if (!isRecord(error)) return 0;
  // The SDK's gateway keeps the headers in the cause.
  const headers = error.responseHeaders ?? error.headers ?? (isRecord(error.cause) && error.cause.responseHeaders);
  if (!isRecord(headers)) return 0;
  const header = (name: string) =>
    String(
      typeof headers.get === 'function'
        ? headers.get(name)
        : Object.entries(headers).find(([key]) => key.toLowerCase() === name)?.[1],
    );
  const [milliseconds, after] = [parseDecimal(header('retry-after-ms')), header('retry-after')];
  if (milliseconds !== undefined) return milliseconds / 1000;
  return parseDecimal(after) ?? ((Date.parse(after) - Date.now()) / 1000 || 0);
}
