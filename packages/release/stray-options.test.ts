import { createRequire } from 'node:module';
import path from 'node:path';
import { expect, test } from 'vitest';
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
