import { CounterofferError } from '@counteroffer/core';

/** What `read` gives, or the error with which it refuses a file. */
export function attempt<T>(read: () => T): T | CounterofferError {
  try {
    return read();
  } catch (error) {
    if (error instanceof CounterofferError) return error;
    throw error;
  }
}

export function failed(result: unknown): result is CounterofferError {
  return result instanceof CounterofferError;
}
