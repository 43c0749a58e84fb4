import type { HostedPlatform } from '../platform.ts';
import { plainPreferences } from '../preferences.ts';

export const geniusweb: HostedPlatform = {
  title: 'GeniusWeb',
  runtime: 'python',
  host: 'geniusweb_host.py',
  preferences: plainPreferences,
};
