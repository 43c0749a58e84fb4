// A recording as a release stored it. Neither it nor these expectations may change: users hold files like it.
import path from 'node:path';
import { tough } from 'counteroffer';
import { languageModel, recording } from 'counteroffer/language-models';
import { expect, test } from 'vitest';
import { play } from '../language-models/src/deal.fixtures.ts';

test('a version 1 recording is replayed, with its correction and its failure', async () => {
  const strategy = languageModel({
    recording: recording(path.join(import.meta.dirname, 'samples/recording-v1.jsonl')),
    prompt: ({ state }) => `Step ${state.step}: they ask ${state.offer.price}.`,
    fallback: tough(),
  });
  const { offers, faults } = await play(strategy, undefined, { nSteps: 3 });
  expect(faults).toEqual([]);
  expect(offers.filter(({ party }) => party === 1).map(({ outcome, data }) => [outcome.price, data?.text])).toEqual([
    [90, 'Voilà: 90 €.'],
    [80, undefined],
    [100, 'Halfway?'],
  ]);
  expect(strategy.usage).toMatchObject({ calls: 0, replayed: 4, wrongReplies: 1, failures: 1 });
});
