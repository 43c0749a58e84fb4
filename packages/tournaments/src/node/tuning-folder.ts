// A tuning's folder holds its settings, and a tournament's results for each round. The search is a function of those,
// so it resumes by running again on the stored games. How candidates are drawn is thus part of the format.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { CounterofferError } from '@counteroffer/core';
import { isRecord, printable, show } from '@counteroffer/core/internal';
import { accessError, accessingSync, replaceFiles, statIfAny } from '@counteroffer/files/disk';
import { type Plan, planSchema } from '../games/plan.ts';
import { parseJson } from '../games/record.ts';
import { differenceOf } from './same-plan.ts';

const SETTINGS_FILE = 'tuning.json';
const FORMAT = 'counteroffer-tuning';
const VERSION = 1;

/** Stores the settings in a new folder, and refuses one that holds others. `plan` is that of the defaults. */
export async function openTuningFolder(folder: string, plan: Plan, search: Record<string, unknown>): Promise<void> {
  const file = path.join(folder, SETTINGS_FILE);
  try {
    const content = `${JSON.stringify({ format: FORMAT, version: VERSION, search, plan })}\n`;
    if (!(await statIfAny(file))) return await replaceFiles(folder, [{ name: SETTINGS_FILE, content }]);
  } catch (cause) {
    throw accessError('write to', folder, cause);
  }
  const stored = readSettings(file);
  const [before, now] = [outline(stored.search), outline(JSON.parse(JSON.stringify(search)))];
  const changed = [...now.keys()].find((key) => !isDeepStrictEqual(before.get(key), now.get(key)));
  const difference = changed
    ? `${changed} was ${show(before.get(changed))}, and is now ${show(now.get(changed))}`
    : differenceOf(stored.plan, plan);
  if (difference === undefined) return;
  const mend = 'Resume it with its own settings, or choose another folder.';
  const message = `"${folder}" holds a tuning with other settings: ${difference}. ${mend}`;
  throw new CounterofferError('invalid-option', printable(message));
}

/** Such as 'round-2' for 'round 2 of 9'. */
export function folderOfContest(folder: string, name: string): string {
  return path.join(folder, name.split(' ', 2).join('-'));
}

/** The order of the options counts, since the draws follow it. */
function outline({ vary, ...rest }: Record<string, unknown>): Map<string, unknown> {
  const varied = Object.entries(isRecord(vary) ? vary : {});
  return new Map([
    ...Object.entries(rest),
    ['the list of varied options', varied.map(([name]) => name)],
    ...varied.map(([name, values]) => [`vary.${name}`, values] as const),
  ]);
}

function readSettings(file: string): { plan: Plan; search: Record<string, unknown> } {
  const stored = parseJson(accessingSync('read', file, () => readFileSync(file, 'utf8')).trim());
  if (isRecord(stored) && stored.format === FORMAT) {
    if (typeof stored.version === 'number' && stored.version !== VERSION) {
      const message = `"${file}" has version ${stored.version}, but this release reads version ${VERSION}.`;
      throw new CounterofferError('unsupported', printable(message));
    }
    const { data: plan } = planSchema.safeParse(stored.plan);
    if (plan && isRecord(stored.search) && stored.version === VERSION) return { plan, search: stored.search };
  }
  throw new CounterofferError('invalid-file', printable(`"${file}" does not hold a tuning's settings, in UTF-8.`));
}
