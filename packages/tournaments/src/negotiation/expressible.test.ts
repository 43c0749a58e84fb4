import { continuous, outcomeSpace } from '@counteroffer/outcomes';
import { mapping } from '@counteroffer/preferences';
import { createScenario, randomScenario } from '@counteroffer/scenarios';
import { expect, test } from 'vitest';
import { runTournament } from '../node/run-tournament.ts';

test('scenarios that a program cannot be told are named before it is started', async () => {
  const ufun = mapping(outcomeSpace({ share: continuous(0, 1) }), { utilities: ({ share }) => share ** 2 });
  const curved = (name) => createScenario(ufun.space, { name, ufuns: { a: ufun, b: ufun } });
  const scenarios = [curved('first'), randomScenario(), curved('second')];
  await expect(
    runTournament({ strategies: ['linear'], opponents: ['program:nowhere'], scenarios }),
  ).rejects.toMatchObject({
    code: 'unsupported',
    message: expect.stringMatching(
      /^Cannot play "first"\. The protocol .* cannot express .* Nor can "second" be played\.$/,
    ),
  });
});
