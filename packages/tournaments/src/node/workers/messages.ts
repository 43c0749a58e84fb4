// What passes between the pool, a worker's supervisor and its playing thread.
import type { ErrorCode } from '@counteroffer/core';
import type { TextOptions } from '@counteroffer/core/internal';
import type { GameKind } from '../../games/kind.ts';
import type { Plan } from '../../games/plan.ts';
import type { Activity } from '../../games/pulse.ts';
import type { Assignment } from '../../games/referee.ts';
import type { ModuleCode } from '../module-code.ts';
import type { Identity } from '../module-player.ts';
import type { ProgramSettings } from '../program-settings.ts';

/** The pipe on which a thread announces its runners, which is the one after the standard streams and Node's channel. */
export const ANNOUNCEMENTS = 4;
export const HEARTBEAT_MILLISECONDS = 1000;

export type KindAddress = Pick<GameKind, 'module' | 'name'>;

export function addressOfKind({ module, name }: GameKind): KindAddress {
  return { module, name };
}

export interface ExportAddress {
  readonly code: ModuleCode;
  readonly exportName: string;
  /** For an export that is a function of them. */
  readonly options?: TextOptions;
}

/** A party in another process, as `foreignAgent` takes it. */
export interface ProgramAddress extends ProgramSettings {
  readonly text: string;
  /** For a model on a chat server: where all processes count what it uses. */
  readonly usageFile?: string;
  /** Of its code, once that is known. */
  readonly digest?: string;
}

/** What a worker needs to play a tournament's games. */
export interface Setup {
  readonly kind: KindAddress;
  readonly plan: Plan;
  /** By player; `undefined` for a built-in one. */
  readonly addresses: readonly (ExportAddress | ProgramAddress | undefined)[];
  /** Of the plan's protocol, if that is a module's. */
  readonly protocol?: ExportAddress;
  readonly scenarios: readonly unknown[];
  /** The folder of the players' own folders, if they have any. */
  readonly memory?: string;
}

export interface PlayTask extends Assignment {
  /** Sent with a worker's first games of a tournament only. */
  readonly setup?: Setup;
  /** Announces each runner before its code runs, and loads only the players of these games. */
  readonly isCareful: boolean;
  /** Whether other games may be under way beside these. It is the same for all of a worker's tasks. */
  readonly isOverlapping: boolean;
}

/** What a worker can be asked. */
export interface Tasks {
  identify(task: { readonly kind: KindAddress; readonly text: string; readonly player: number }): Promise<Identity>;
  /** Starts the program, and gives the digest of its code. */
  identifyProgram(task: ProgramAddress): Promise<string>;
  listExports(task: { readonly text: string }): Promise<string[]>;
  /** Gives the lines of results of one or more of the games, from the first on. */
  play(task: PlayTask): Promise<string[]>;
}

export type Order = {
  [Name in keyof Tasks]: { readonly id: number; readonly name: Name; readonly task: Parameters<Tasks[Name]>[0] };
}[keyof Tasks];

/** How a worker was lost, and what it was doing. */
export interface Loss extends Activity {
  /** A budget was used up, the thread ended, or the process died without a word. */
  readonly how: 'seconds' | 'megabytes' | 'exit' | 'death';
  readonly message: string;
}

/** To the order with that id, or for a loss to all. */
export type Reply =
  | { readonly id: number; readonly answer: unknown }
  | { readonly id: number; readonly error: unknown; readonly code?: ErrorCode }
  | { readonly loss: Loss };

/** From a supervisor: a reply, or only a sign of life. */
export interface Report {
  readonly reply?: Reply;
  /** The size of its process. */
  readonly megabytes: number;
}
