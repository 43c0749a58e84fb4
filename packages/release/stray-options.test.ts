import { createRequire } from 'node:module';
import path from 'node:path';
import * as library from 'counteroffer';
import { createSupplyChain, generateSupplyChain } from 'counteroffer/markets';
import { describe, expect, test } from 'vitest';
import config from '../../tsdown.config.ts';

const require = createRequire(import.meta.url);
const ts = require('typescript');
const root = path.join(import.meta.dirname, '../..');

/** Each function that a user can import, once. Entry points are read from the manifest, so none can be left out. */
const functions = new Map();
for (const [, bundle] of JSON.stringify(require('../../package.json').exports).matchAll(/dist\/([\w-]+)\.js/g)) {
  for (const [name, value] of Object.entries(await import(path.join(root, config.entry[bundle])))) {
    if (typeof value === 'function' && !String(value).startsWith('class')) functions.set(value, name);
  }
}

/** Unlike `length`, counts parameters with defaults. For a rest parameter, the place of its first item. */
function parameterCount(run) {
  const [{ expression }] = ts.createSourceFile('', `(${run})`, ts.ScriptTarget.Latest).statements;
  return expression.expression.parameters.filter((parameter) => !parameter.dotDotDotToken).length;
}

async function refusalOf(call) {
  try {
    // A generator runs only when it is asked for an item.
    await (await call())?.next?.();
  } catch (error) {
    return error;
  }
}

test('the walk reaches the root, the subpaths and the browser build', () => {
  expect([...functions.values()]).toEqual(expect.arrayContaining(['integer', 'readScenario', 'runTournament']));
});

test.each([...functions].map(([run, name]) => [name, run]))('%s refuses stray options', async (name, run) => {
  const count = parameterCount(run);
  const refusal = await refusalOf(() => run(...Array(count), { nonsense: 50 }));
  const mend = `Begin ${name} with checkStrayOptions('${name}', arguments, ${count}), from @counteroffer/core/internal`;
  expect(refusal, mend).toMatchObject({ code: 'invalid-option', message: expect.stringContaining('"nonsense"') });
  expect(refusal.message, mend).toContain(name);
});

describe('among real arguments', () => {
  const { categorical, continuous, integer, invert, randomUfun, timeBased } = library;
  const space = library.outcomeSpace({ x: integer(0, 3) });
  const ufun = randomUfun(space);
  const party = { ufun, strategy: timeBased() };
  const session = () => library.createSession({ nSteps: 3, parties: [party, party] });

  test.each([
    (options) => integer(100, 1000, options),
    (options) => continuous(0, 1, options),
    (options) => library.repeatIssue(integer(0, 1), 2, options),
    (options) => library.constrain(space, () => true, options),
    (options) => library.rank(ufun, [{ x: 1 }], options),
    (options) => library.createRng(1).normal(options),
    (options) => ufun.evaluateAll(space, options),
    (options) => invert(ufun).max(options),
    (options) => invert(ufun).best(options),
    (options) => library.halvesInverter(ufun).worst(options),
    (options) => session().run(options),
    (options) => session().stepAsync(options),
    (options) => createSupplyChain(generateSupplyChain()).step(options),
  ])('call %# is refused', async (call) => {
    const refusal = await refusalOf(() => call({ nonsense: 50 }));
    expect(refusal).toMatchObject({ code: 'invalid-option', message: expect.stringContaining('"nonsense"') });
  });

  test('functions serve as callbacks, and take undefined', () => {
    expect([['a'], ['b', 'c']].map(categorical).map(({ size }) => size)).toEqual([1, 2]);
    expect(Array.from([ufun], invert)).toEqual([invert(ufun, undefined)]);
    expect([{ name: 'p' }].map(library.manualClock)[0].now()).toBe(0);
  });
});
