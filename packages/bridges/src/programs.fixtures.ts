import { integer, outcomeSpace } from '@counteroffer/outcomes';
import { linearAdditive } from '@counteroffer/preferences';
import { negotiateAsync, timeBased } from '@counteroffer/sao';
import { tempModule } from '../../tournaments/src/files.fixtures.ts';

export const space = outcomeSpace({ price: integer(0, 10) });
export const buying = linearAdditive(space, { values: { price: (price) => 10 - price }, reservedValue: 0 });
export const selling = linearAdditive(space, { values: { price: (price) => price } });

/**
 * The file of a party that always offers 9. `handlers` is source for functions by type of request, which take its place
 * and return a reply, a line, or nothing.
 */
export function partyFile(handlers = '') {
  return tempModule(
    `import { spawn } from 'node:child_process';
    import fs from 'node:fs';
    import { createInterface } from 'node:readline';
    const heard = [];
    const handlers = {
      hello: () => ({ type: 'hello', protocol: 1 }),
      start: () => ({ type: 'ready' }),
      turn: () => ({ type: 'offer', outcome: { price: 9 } }),
      end: () => ({ type: 'done' }),
      ${handlers}
    };
    for await (const line of createInterface({ input: process.stdin })) {
      heard.push(JSON.parse(line));
      const reply = await handlers[heard.at(-1).type](heard.at(-1));
      if (reply !== undefined) console.log(typeof reply === 'string' ? reply : JSON.stringify(reply));
    }`,
    'party.mjs',
  );
}

/** The strategy sells, and opens. */
export function play(strategy, options = {}, own = {}) {
  const parties = [
    { ufun: selling, strategy, ...own },
    { ufun: buying, strategy: timeBased({ curve: 'linear' }) },
  ];
  return negotiateAsync({ nSteps: 20, onFault: 'end', parties, ...options });
}
