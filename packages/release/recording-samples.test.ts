// Recordings as a release stored them. Neither they nor these expectations may change: users hold files like them.
import path from 'node:path';
import { tough, withData } from 'counteroffer';
import { languageModel, recording } from 'counteroffer/language-models';
import { expect, test } from 'vitest';
import { moving, play, RUINOUS } from '../language-models/src/deal.fixtures.ts';

const sample = (name) => recording(path.join(import.meta.dirname, 'samples', name));

test('a version 1 recording is replayed, with its correction and its failure', async () => {
  const strategy = languageModel({
    recording: sample('recording-v1.jsonl'),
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

test.each([
  [{}, ['Halfway?', 'Halfway?']],
  [{ strategy: tough() }, ['My best.', 'My best.']],
])('the built-in prompts still find their replies, in form %#', async (options, words) => {
  const strategy = languageModel({ recording: sample('recording-v1.prompts.jsonl'), ...options });
  const partner = moving(withData(RUINOUS, 'Take it.'), withData(null, 'A hundred, by express?'));
  const { offers, faults } = await play(strategy, partner, { nSteps: 2 });
  expect([faults, offers.slice(1).map(({ data }) => data.text)]).toEqual([[], words]);
});
