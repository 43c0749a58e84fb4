import type { Ufun } from '@counteroffer/preferences';
import type { NegotiatorContext } from '@counteroffer/sao';
import type { Refuse } from '@counteroffer/scenarios/internal';
import type { Preferences } from './messages.ts';

/** What a kind of program can be given. Both functions throw what `refuse` makes for anything that it cannot express. */
export interface Platform {
  /** Starts a sentence, as in 'Genius cannot express …'. */
  readonly title: string;
  /** Called once for each ufun. */
  preferences(ufun: Ufun, refuse: Refuse): Preferences | Promise<Preferences>;
  /** Whether its agents can be shown their partner's ufun. Default: false. */
  readonly takesPartnerUfun?: boolean;
  /** Looks at a session's limits and number of parties. */
  checkSession?(context: NegotiatorContext, refuse: Refuse): void;
}

/** A platform whose agents run in one of our hosts. */
export interface HostedPlatform extends Platform {
  readonly runtime: 'python' | 'java';
  /** The host's file in `hosts/`. */
  readonly host: string;
  /** For the runtime, before that file. */
  readonly runtimeArgs?: readonly string[];
  /** Why the host never answered, and the mend, if what its runtime printed first or the failure to start it tells. */
  readonly explainStart?: (output: string) => string | undefined;
}
