import type { HostedPlatform } from '../platform.ts';
import { plainPreferences } from '../preferences.ts';

export const negolog: HostedPlatform = {
  title: 'NegoLog',
  runtime: 'python',
  host: 'negolog_host.py',
  preferences: plainPreferences,
};
