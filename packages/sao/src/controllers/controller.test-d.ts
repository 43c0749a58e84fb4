import { integer, type OutcomeOf, outcomeSpace } from '@counteroffer/outcomes';
import { linearAdditive } from '@counteroffer/preferences';
import { expectTypeOf, test } from 'vitest';
import { tough } from '../negotiators/index.ts';
import { createSession } from '../sessions/session.ts';
import type { BatchItem, ControllerContext, Thread } from './index.ts';
import { randomController } from './random.ts';
import { runSessions } from './runners.ts';
import { syncController } from './sync.ts';

const space = outcomeSpace({ price: integer(0, 9) });
type Deal = OutcomeOf<typeof space>;
const ufun = linearAdditive(space, { values: { price: (price) => price } });

test("a controller's rules, deals and results have its ufun's outcome type", () => {
  const controller = syncController({ ufun }, () => ({
    answer: (batch) => batch.map(({ offer }) => (offer === null ? null : offer.price > 5 ? 'accept' : { price: 9 })),
  }));
  const results = runSessions([
    createSession({ nSteps: 1, parties: [controller.seat(), { ufun, strategy: tough() }] }),
  ]);
  expectTypeOf(controller.agreements[0]!.outcome).toEqualTypeOf<Deal>();
  expectTypeOf(results[0]!.agreement).toEqualTypeOf<Deal | null>();
  // @ts-expect-error: a misspelt issue
  syncController({ ufun }, () => ({ answer: (batch) => batch.map(() => ({ prise: 9 })) }));
  // @ts-expect-error: a batch rule may not wait
  syncController({ ufun }, () => ({ answer: (batch) => batch.map(() => 'wait') }));
});

test('a thread can be written by hand as in release 1.0.0, and one from a controller has every member', () => {
  const thread: Thread = {
    id: 'a',
    context: undefined,
    ufun,
    space,
    strategy: tough(),
    status: 'running',
    ending: null,
  };
  expectTypeOf(thread).toExtend<BatchItem['thread']>();
  expectTypeOf(new Set([thread])).toExtend<ControllerContext['active']>();
  const live = randomController({ ufun }).thread('a');
  expectTypeOf(live.end).toEqualTypeOf<() => void>();
  expectTypeOf(live.party).toEqualTypeOf<number | null>();
});

test('a context can be typed, and a controller with no ufun takes seats on any space', () => {
  const typed = syncController<Deal, { floor: number }>({ ufun }, () => ({
    answer: (batch) => batch.map(({ thread }) => ({ price: thread.context?.floor ?? 0 })),
  }));
  // @ts-expect-error: another context
  typed.seat({ context: 'cheap' });
  createSession({ nSteps: 1, parties: [randomController().seat({ ufun }), { ufun, strategy: tough() }] });
});
