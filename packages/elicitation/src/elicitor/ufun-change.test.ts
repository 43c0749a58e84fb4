import { createSession, tough } from '@counteroffer/sao';
import { expect, test } from 'vitest';
import { pandoraElicitor, simulatedUser } from '../index.ts';
import { truthOf } from '../problems.fixtures.ts';

test("an elicitor's beliefs began with its ufun, so a change of that is refused", () => {
  const ufun = truthOf([0.2, 0.8], 0);
  const strategy = pandoraElicitor({ user: simulatedUser(ufun, { cost: 0.01 }) });
  const parties = [strategy, tough()].map((it) => ({ ufun, strategy: it }));
  expect(() => createSession({ nSteps: 2, parties }).setUfun(0, ufun.withReservedValue(0.5))).toThrow(
    'no onUfunChange',
  );
});
