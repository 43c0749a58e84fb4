import { expect, test } from 'vitest';
import { counteroffer, tempFile } from '../command-line.fixtures.ts';

// Each check starts a thread, which takes a second from the source. The integration test has more.

const check = (...args) => counteroffer('check', ...args);
const proposing = (propose) =>
  tempFile(
    'mine.mjs',
    `export default { name: 'mine', create: ({ nSteps }) => ({ respond: () => 'reject', propose: ${propose} }) };`,
  );

test('a failure names the law, and advises flags', async () => {
  const { code, out } = await check(proposing('() => null'), '--strict', '--runs', '5', '--json');
  expect(code).toBe(1);
  expect(JSON.parse(out)).toMatchObject({
    version: 1,
    status: 'broken',
    strategy: 'mine',
    law: 'makesOffers',
    message: expect.stringMatching(/pass --without makesOffers\.\n\nTo replay it, add --seed 0 --replay v1\./),
  });
});

test('an endless loop is stopped, and its scenario shown', async () => {
  const looping = proposing('({ step }) => { while (step === 3 && nSteps === 17); return null; }');
  const { code, out } = await check(looping, '--timeout', '2');
  expect(code).toBe(1);
  expect(out).toMatch(/In step 3, propose has not finished after 2 s.*The scenario:.*nSteps: 17/s);
});

test.each([
  ['--without repeatble', 'There is no law or case "repeatble". Did you mean "repeatable"?'],
  ['--with monotone --without monotone', '"monotone" is in both --with and --without.'],
  ['--timeout 0', 'It must be a positive number.'],
])('%s is refused', async (flags, message) => {
  expect(await check('micro', ...flags.split(' '))).toEqual({
    code: 1,
    out: '',
    err: expect.stringContaining(message),
  });
});
