import type { ScenarioFormat } from './files.ts';

/** Something that was chosen or passed over when a scenario was read, or that its user should know. */
export interface ScenarioNote {
  /** Later releases may add kinds. */
  readonly kind:
    | 'otherFormats'
    | 'otherDomains'
    | 'copiedDomain'
    | 'noDomain'
    | 'unreadable'
    | 'otherIssues'
    | 'sameName'
    | 'sameUtilities'
    | 'uncertain'
    | 'ignored'
    | 'subfolders'
    | 'storedParties';
  /** The files that it is about, without their folder. */
  readonly files: readonly string[];
  /** The name of the scenario's profile that it is about, if it matters only where that one plays. */
  readonly profile?: string;
  /** As the commands print it. */
  readonly message: string;
}

/** How a scenario was picked from its files. It is never saved, and no part of the scenario's data. */
export interface ScenarioSelection {
  readonly format: ScenarioFormat;
  /** The domain's file, or `null` if the issues were taken from the profiles. */
  readonly domain: string | null;
  /** Whether the profiles were asked for by name, and so play in that order whatever they hold. */
  readonly isNamed: boolean;
  /** The names of the profiles that play: two, unless `chooseParties` was asked for more. */
  readonly parties: readonly string[];
  readonly notes: readonly ScenarioNote[];
}
