import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { Meter } from '../calls/usage.ts';
import { SharedMeter } from './shared-meter.ts';

test('meters that share a file count and refuse as one does', () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'meters-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  let nFiles = 0;
  const calls = fc.array(fc.record({ by: fc.nat(2), inputTokens: fc.nat(30) }));
  fc.assert(
    fc.property(fc.nat(8), fc.nat(100), calls, (mostCalls, mostTokens, made) => {
      const caps = { calls: ['maxTotalCalls', mostCalls], tokens: ['maxTotalTokens', mostTokens] };
      const [one, file] = [new Meter(caps), path.join(folder, String(nFiles++))];
      const shared = [0, 1, 2].map(() => new SharedMeter(caps, file));
      for (const { by, inputTokens } of made) {
        const refusal = one.beginCall();
        expect(shared[by].beginCall()).toBe(refusal);
        if (refusal === undefined) for (const meter of [one, shared[by]]) meter.add({ inputTokens });
      }
      for (const { usage } of shared) expect(usage).toEqual(one.usage);
    }),
    { numRuns: 30 },
  );
});
