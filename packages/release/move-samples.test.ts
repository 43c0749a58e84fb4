// Users' snapshots hold moves in the kit's fixed scenarios. If this fails, so would their tests after an update.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { defineStrategy, timeBased, withData } from 'counteroffer';
import { checkSameMoves, recordMoves } from 'counteroffer/testing';
import { expect, test } from 'vitest';

test('version 1 moves are read, and are recorded to the letter as they were', () => {
  const stored = readFileSync(path.join(import.meta.dirname, 'samples/moves-v1.txt'), 'utf8');
  const current = recordMoves(timeBased());
  checkSameMoves(stored, current);
  expect(current).toBe(stored.replaceAll('\r\n', '\n'));
});

test('version 2 moves, with messages, are read and recorded as they were', async () => {
  const talking = defineStrategy('talking', (context) => {
    const inner = timeBased({ curve: 'conceder' }).create(context);
    return {
      propose: (state) => withData(state.step === 1 ? null : inner.propose(state), state.step),
      respond: (state) => withData(inner.respond(state), { text: "It's you & me" }),
    };
  });
  const stored = readFileSync(path.join(import.meta.dirname, 'samples/moves-v2.txt'), 'utf8');
  const current = recordMoves(talking, { nSteps: 4, partners: { linear: timeBased({ curve: 'linear' }) } });
  checkSameMoves(stored, current);
  expect(current).toBe(stored.replaceAll('\r\n', '\n'));
});
