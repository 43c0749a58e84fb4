// An agent rents a flat for you, and asks what you think only when it matters.
// Run with: pnpm exec tsx docs/examples/ask-in-the-terminal.ts
import { createInterface } from 'node:readline';
import {
  categorical,
  linearAdditive,
  type OutcomeOf,
  outcomeSpace,
  probabilistic,
  timeBased,
  uniform,
} from 'counteroffer';
import { negotiateWithReportsAsync, realUser, voiElicitor } from 'counteroffer/elicitation';

const space = outcomeSpace({ flat: categorical(['garden flat', 'loft', 'studio']), rent: categorical([900, 1100]) });
type Deal = OutcomeOf<typeof space>;
const describe = ({ flat, rent }: Deal) => `the ${flat} at ${rent} a month`;

// All that the agent knows of you, on a scale from 0 to 100: you would rather pay less.
const prior = probabilistic(space, {
  utilities: ({ rent }) => (rent === 900 ? uniform(20, 100) : uniform(0, 80)),
  reservedValue: 30,
});
const landlord = linearAdditive(space, {
  values: { flat: { 'garden flat': 0, loft: 0.6, studio: 1 }, rent: (rent) => (rent - 900) / 200 },
  weights: { flat: 0.5, rent: 0.5 },
  reservedValue: 0,
});

const terminal = createInterface({ input: process.stdin, output: process.stdout });
const lines = terminal[Symbol.asyncIterator]();

/** The answers are 'up to the cut' and 'from the cut on', in that order; `null` is no answer. */
const REPLIES = new Map([
  ['n', 0],
  ['no', 0],
  ['y', 1],
  ['yes', 1],
  ['s', null],
  ['skip', null],
]);
const stop = new AbortController();

const you = realUser<Deal>(
  async (query, { step }) => {
    if (query.kind !== 'range') return null;
    terminal.setPrompt(`Round ${step + 1}. Is ${describe(query.outcome)} worth more than ${query.answers[0]?.max}? `);
    for (;;) {
      terminal.prompt();
      const line = await lines.next();
      if (line.done) {
        stop.abort();
        throw stop.signal.reason;
      }
      const reply = REPLIES.get(line.value.trim().toLowerCase());
      if (reply !== undefined) return reply;
      console.log('Please type yes, no or skip.');
    }
  },
  { cost: 0.5 },
);

console.log(`Think of each flat as worth 0 to 100 points. No deal is worth ${prior.reservedValue}.`);
console.log(`A question costs you ${you.cost} points. Answer yes, no or skip; Ctrl-D calls it all off.\n`);
try {
  const { agreement, reports } = await negotiateWithReportsAsync({
    nSteps: 8,
    signal: stop.signal,
    parties: [
      { name: 'your agent', ufun: prior, strategy: voiElicitor({ user: you }) },
      { name: 'landlord', ufun: landlord, strategy: timeBased({ curve: 'linear' }) },
    ],
  });
  const { questions, spent, utility, netUtility, isEstimate } = reports[0]!;
  console.log(`\n${agreement === null ? 'No deal' : `Agreed on ${describe(agreement)}`}.`);
  console.log(
    `Worth to you: ${isEstimate ? 'about ' : ''}${utility}. Questions: ${questions.length}, costing ${spent}. Net: ${netUtility}.`,
  );
} catch (error) {
  if (!stop.signal.aborted) throw error;
  console.log('\nCalled off, with no deal.');
} finally {
  terminal.close();
}
