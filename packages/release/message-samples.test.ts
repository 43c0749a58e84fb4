// Files with messages, as releases stored them. Neither they nor these expectations may change.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { defineStrategy, outside, resumeSession, withData } from 'counteroffer';
import { loadScenario } from 'counteroffer/scenarios';
import { readGames } from 'counteroffer/tournaments';
import { expect, test } from 'vitest';

const sample = (name) => path.join(import.meta.dirname, 'samples', name);

test('a version 4 checkpoint resumes with its messages', async () => {
  const [buyer, seller] = (await loadScenario(sample('checkpoint-v1.scenario.yaml'))).profiles;
  const firm = defineStrategy('firm', ({ space }) => ({
    propose: () => space.at(0),
    respond: () => withData('reject', { text: 'No.' }),
  }));
  const parties = [
    { ufun: buyer.ufun, strategy: firm },
    { ufun: seller.ufun, strategy: outside() },
  ];
  const session = resumeSession(readFileSync(sample('checkpoint-v4.json')), { nSteps: 5, parties });
  expect(session.state.messages).toEqual([{ step: 1, party: 0, move: 'reject', data: { text: 'No.' } }]);
  session.play('accept');
  expect(session.result.messages.map(({ data }) => data)).toEqual(['Is that all?', { text: 'No.' }]);
});

test("a tournament's kept messages open", async () => {
  const kept = [];
  for await (const { messages } of readGames(sample('tournament-v1.messages.jsonl'))) kept.push(messages);
  expect(kept).toContainEqual([{ step: 0, party: 1, move: 'accept', data: { text: 'Deal.' }, nOffers: 1 }]);
});
