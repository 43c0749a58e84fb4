import type { Outcome } from '@counteroffer/core';
import type { Data } from './data.ts';
import type { Fault, Message, NegotiationResult, Offer } from './result.ts';

/**
 * Something that happened in a session. The order is 'start'; for each step 'stepStart', the events of its turns and
 * 'stepEnd'; and last 'end'. A 'pass' is no response or no offer. `data` is what came with the move; on 'end', with
 * the answer 'end'.
 */
export type SessionEvent<O extends Outcome = Outcome, D = Data> =
  | { readonly type: 'start' | 'stepStart' | 'stepEnd'; readonly step: number }
  | ({ readonly type: 'offer' } & Offer<O, D>)
  | {
      readonly type: 'accept' | 'reject';
      readonly step: number;
      readonly party: number;
      readonly outcome: O;
      readonly data?: D;
    }
  | {
      readonly type: 'pass' | 'wait' | 'join' | 'leave';
      readonly step: number;
      readonly party: number;
      readonly data?: D;
    }
  | ({ readonly type: 'fault' } & Fault)
  | { readonly type: 'end'; readonly step: number; readonly result: NegotiationResult<O, D>; readonly data?: D };

/** The parties also hear of each message by itself, just before its move. */
export type PartyEvent<O extends Outcome> = SessionEvent<O> | ({ readonly type: 'message' } & Message);
