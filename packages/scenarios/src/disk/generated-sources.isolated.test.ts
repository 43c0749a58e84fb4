import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { listScenarios, loadScenario, randomScenario, writeScenario } from '../index.ts';

test.skipIf(process.platform === 'win32')('a file that is named like generated scenarios is read', async () => {
  const [before, folder] = [process.cwd(), mkdtempSync(path.join(tmpdir(), 'generated-'))];
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(before);
    rmSync(folder, { recursive: true });
  });
  const [{ content }] = await writeScenario({ ...randomScenario(), name: 'mine' });
  writeFileSync('generated:random', content);
  expect((await loadScenario('generated:random')).name).toBe('mine');
  expect((await listScenarios('generated:random')).scenarios[0].name).toBe('mine');
  expect((await loadScenario('generated:random:count=1')).name).toBe('random-0-0001');
});
