// Users' snapshots hold moves in the kit's fixed scenarios. If this fails, so would their tests after an update.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { timeBased } from 'counteroffer';
import { checkSameMoves, recordMoves } from 'counteroffer/testing';
import { expect, test } from 'vitest';

test('version 1 moves are read, and are recorded to the letter as they were', () => {
  const stored = readFileSync(path.join(import.meta.dirname, 'samples/moves-v1.txt'), 'utf8');
  const current = recordMoves(timeBased());
  checkSameMoves(stored, current);
  expect(current).toBe(stored.replaceAll('\r\n', '\n'));
});
