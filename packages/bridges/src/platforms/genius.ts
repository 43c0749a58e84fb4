import type { HostedPlatform } from '../platform.ts';
import { plainPreferences } from '../preferences.ts';

export const genius: HostedPlatform = {
  title: 'Genius',
  runtime: 'java',
  host: 'GeniusHost.java',
  preferences: plainPreferences,
};
