import { createRng } from '@counteroffer/core';
import { defineStrategy, frequencyModel, timeBased } from '@counteroffer/sao';

/** The textbook model: an outcome scores how often each of its values was offered. */
export const counting = (sign = 1, newCounts = () => new Map()) => ({
  create() {
    const counts = newCounts();
    const keysOf = (outcome) => Object.entries(outcome).map((entry) => entry.join('='));
    return {
      observe(offer) {
        for (const key of keysOf(offer)) counts.set(key, (counts.get(key) ?? 0) + 1);
      },
      evaluate: (outcome) => keysOf(outcome).reduce((sum, key) => sum + sign * (counts.get(key) ?? 0), 0),
    };
  },
});

export const altered = (model, change) => ({
  create(context) {
    const inner = model.create(context);
    const methods = { observe: (...seen) => inner.observe(...seen), evaluate: (outcome) => inner.evaluate(outcome) };
    return { ...methods, ...change(inner, context) };
  },
});

/** Plays Boulware, and shows a model the offers of the sides that are named. */
export const observing = (sides, model = frequencyModel()) =>
  defineStrategy('learner', (context) => {
    const [inner, estimate] = [timeBased().create(context), model.create(context)];
    return {
      respond(state) {
        if (sides.includes('partner')) estimate.observe(state.offer, state);
        return inner.respond(state);
      },
      propose(state) {
        const offer = inner.propose(state);
        if (sides.includes('own')) estimate.observe(offer, state);
        return offer;
      },
      estimate: () => estimate,
    };
  });

export const noise = () => {
  const rng = createRng('noise');
  return { create: () => ({ observe() {}, evaluate: () => rng.next() }) };
};
