import type { HostedPlatform } from '../platform.ts';
import { genius } from './genius.ts';
import { geniusweb } from './geniusweb.ts';
import { negmas } from './negmas.ts';
import { negolog } from './negolog.ts';

/** By the prefix that names their agents. */
export const PLATFORMS: ReadonlyMap<string, HostedPlatform> = new Map(
  Object.entries({ negmas, negolog, geniusweb, genius }),
);
