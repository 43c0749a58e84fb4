import { expect, test } from 'vitest';
import { counteroffer, JOB_OFFER, run, tempFile } from './command-line.fixtures.ts';

const factory = () =>
  tempFile(
    'mine.mjs',
    `export default ({ accepts }) => ({
      name: 'mine',
      create: ({ space }) => ({ propose: () => space.at(0), respond: () => (accepts ? 'accept' : 'reject') }),
    });`,
  );

test('run hands a function its options', async () => {
  const file = factory();
  const strategies = `${file}:accepts=false,${file}:accepts=true`;
  expect(JSON.parse((await run(JOB_OFFER, '--strategies', strategies, '--json')).out)).toMatchObject({
    parties: [{ strategy: 'mine:accepts=false' }, { strategy: 'mine:accepts=true' }],
    endedBy: 1,
    step: 0,
  });
});

test.each(['0', '1'])('two sets of options are two players, with %s workers', async (workers) => {
  const file = factory();
  const flags = ['--strategies', `${file}:accepts=false,${file}:accepts=true`, '--workers', workers, '--json'];
  const { ranking } = JSON.parse((await counteroffer('tournament', JOB_OFFER, ...flags)).out);
  expect(Object.fromEntries(ranking.map(({ name, scores }) => [name, scores.agreementRate.mean]))).toEqual({
    'mine:accepts=false': 0.5,
    'mine:accepts=true': 1,
  });
});

test('world tells agents apart by their options', async () => {
  const file = tempFile(
    'mine.mjs',
    `export default ({ label }) => ({ name: label, create: () => ({ propose: () => null, respond: () => 'end' }) });`,
  );
  const flags = ['--agents', `${file}:label=a,${file}:label=a:x=1`, '--days', '2', '--levels', '2,2', '--json'];
  const { scores } = JSON.parse((await counteroffer('world', ...flags)).out);
  expect(scores.map(({ agent }) => agent)).toEqual(expect.arrayContaining(['a:label=a', 'a:label=a:x=1']));
});

test.each([['run'], ['tournament', '--workers', '0']])(
  '%s refuses options for a plain strategy',
  async (...command) => {
    const file = tempFile('mine.mjs', "export default { name: 'mine', create() {} };");
    const { err } = await counteroffer(...command, JOB_OFFER, '--strategies', `${file}:e=1`);
    expect(err).toContain('To take options, it must export a function of them.');
  },
);
