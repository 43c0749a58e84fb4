import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { tempModule } from '../files.fixtures.ts';

const library = pathToFileURL(path.resolve(import.meta.dirname, '../../../protocols/src/engine/define-protocol.ts'));

/** A mediator draws `draws` outcomes, and the deal is the first that all like. It has a method and a default of its own. */
export const lotterySource = (first = '') => `
import { defineProtocol } from '${library}';
export default ({ draws = 5 } = {}) => defineProtocol({
  name: 'lottery',
  methods: ['likes'],
  maxSteps: () => draws,
  defaultStrategy: { name: 'easy', create: ({ ufun }) => ({ likes: ({ outcome }) => ufun.evaluate(outcome) > 0.5 }) },
  *play(session) {
    ${first}
    while (session.nextStep()) {
      const offer = session.offer(-1, session.space.random(session.rng));
      let all = true;
      for (const party of [0, 1]) all = session.answer(party, offer, yield* session.ask(party, 'likes', offer, Boolean)) && all;
      if (all) return offer.outcome;
    }
    return null;
  },
});`;

export const lotteryModule = (first) => tempModule(lotterySource(first), 'lottery.mjs');

/** Votes as `greedyVoter` does, but with promises and from a class. */
export const asyncVoterModule = () =>
  tempModule(`
class Voter {
  #ufun;
  constructor(ufun) { this.#ufun = ufun; }
  async vote({ proposal, text }) { return this.#ufun.compare(proposal, text) > 0; }
  async confirm({ text }) { return this.#ufun.isRational(text); }
}
export default { name: 'remote', create: ({ ufun }) => new Voter(ufun) };`);
