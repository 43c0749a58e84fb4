import { expect, test } from 'vitest';
import { asyncVoterModule } from '../../../tournaments/src/node/protocols.fixtures.ts';
import { BUILT, built, SCENARIOS, startRedis, tempFiles } from './tournament.fixtures.ts';

const library = BUILT.replace('cli.js', 'protocols.js');

test("protocols give the same results here, on workers and through Redis, which runs only the modules that it's given", async () => {
  const source = `import { veto } from '${library}'; export default () => veto({ name: 'mine' });`;
  const [{ url }, mine, voter] = [
    await startRedis(),
    tempFiles({ 'mine.mjs': source })('mine.mjs'),
    asyncVoterModule(),
  ];
  const flags = ['--protocol', 'tau', '--strategies', 'cab,linear', '--protocol', mine, '--strategies', voter];
  const compare = (...more) => built('tournament', ...SCENARIOS, ...flags, '--json', ...more).finished;
  const serve = async (...more) => {
    const worker = built('worker', '--redis', url, '--workers', 1, '--strategies', `cab,${voter}`, ...more);
    await worker.says('Ready for games');
    return worker;
  };
  const { out } = await compare('--workers', 0);
  expect(JSON.parse(out).protocols).toMatchObject([{ faults: 0 }, { name: 'mine with remote', faults: 0 }]);
  expect(await compare('--workers', 1)).toMatchObject({ code: 0, out });

  const lacking = await serve();
  expect(await compare('--redis', url)).toMatchObject({
    code: 1,
    err: expect.stringContaining('no module for "mine"'),
  });
  await lacking.kill('SIGTERM');
  await serve('--protocol', `tau,${mine}`);
  expect(await compare('--redis', url)).toMatchObject({ code: 0, out });
});
