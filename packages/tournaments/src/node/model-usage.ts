// A model's total caps hold for a whole run, so its workers count in a temporary file that they share.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { checkFunction } from '@counteroffer/core/internal';
import { accessingSync } from '@counteroffer/files/disk';
import { loadChatUsage } from '@counteroffer/language-models/internal';
import type { AllOptions } from './arrange.ts';
import { chatModelsAmong } from './program-player.ts';

/** Lends options that name a file for each model on a chat server, and afterwards tells what each has used. */
export async function countingUsage<T>(options: AllOptions, use: (options: AllOptions) => Promise<T>): Promise<T> {
  const { players, redis, onUsage } = options;
  if (onUsage !== undefined) checkFunction('onUsage', onUsage);
  const models = chatModelsAmong(players);
  if (models.length === 0 || redis !== undefined) return use(options);
  const folder = accessingSync('write to', tmpdir(), () => mkdtempSync(path.join(tmpdir(), 'counteroffer-usage-')));
  const usageFiles = new Map(models.map((text, at) => [text, path.join(folder, `${at}.jsonl`)]));
  try {
    return await use({ ...options, usageFiles });
  } finally {
    const used = await Promise.all(Array.from(usageFiles.values(), loadChatUsage)).finally(() =>
      rmSync(folder, { recursive: true, force: true }),
    );
    for (const [at, name] of [...usageFiles.keys()].entries()) {
      const usage = used[at]!;
      // A text that was refused may hold a key.
      if (usage.calls + usage.replayed + usage.failures > 0) onUsage?.(name, usage);
    }
  }
}
