import { expect, test } from 'vitest';
import { intercept } from './intercept.ts';

test("a stand-in passes on a class's estimate and callbacks, and none of its helpers", () => {
  class Learner {
    #heard = 0;
    onPartnerOffer() {
      this.onHeard();
    }
    onHeard() {
      this.#heard++;
    }
    estimate() {
      return this.#heard;
    }
  }
  const calls = [];
  const standIn = intercept(new Learner(), (method, args, invoke) => calls.push(method) && invoke(args));
  standIn.onPartnerOffer();
  expect(standIn.estimate()).toBe(1);
  expect(calls).toEqual(['onPartnerOffer', 'estimate']);
  expect(standIn.onHeard).toBeUndefined();
});
