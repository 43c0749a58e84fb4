import type { ErrorCode } from '@counteroffer/core';

// A check that can be stopped runs in a thread (`serveCheck`), which another watches (`superviseCheck`). The one
// notes each call of the strategy in shared memory (`Calls`), which the other can read while it hangs.

/** How a supervised check came out. */
export type CheckReport = { readonly strategy: string; readonly message: string } & (
  | { readonly status: 'passed'; readonly laws: readonly string[]; readonly runs: number }
  | { readonly status: 'broken'; readonly law: string; readonly replay: string }
  | { readonly status: 'stopped'; readonly scenario: string }
);

/** What the thread is started with. */
export interface ThreadData<Task> {
  readonly task: Task;
  readonly cells: Int32Array;
}

/** What the thread sends. Scenarios are numbered in the order in which they are sent. */
export type Message =
  | { readonly loaded: string }
  | { readonly scenario: string }
  | { readonly printed: string }
  | { readonly report: CheckReport }
  | { readonly error: string; readonly code: ErrorCode };
