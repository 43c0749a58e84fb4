import type { HostedPlatform } from '../platform.ts';
import { plainPreferences } from '../preferences.ts';

export const negmas: HostedPlatform = {
  title: 'NegMAS',
  runtime: 'python',
  host: 'negmas_host.py',
  preferences: plainPreferences,
};
