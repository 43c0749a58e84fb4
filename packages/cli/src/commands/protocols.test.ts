import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { asyncVoterModule, lotteryModule } from '../../../tournaments/src/node/protocols.fixtures.ts';
import { counteroffer, JOB_OFFER, run, scratchFolder, tempFile } from '../command-line.fixtures.ts';

const asJson = async (...args) => JSON.parse((await run(JOB_OFFER, '--json', ...args)).out);
const tournament = (...args) => counteroffer('tournament', 'generated:random:count=3', '--workers', '0', ...args);

test('a run under tau has cab, no deadline, and says who accepted what', async () => {
  const { protocol, nSteps, parties, offers, acceptances } = await asJson('--protocol', 'tau');
  expect([protocol, nSteps, parties[1].strategy]).toEqual(['tau', null, 'cab']);
  const [heading, , titles, ...rows] = (await run(JOB_OFFER, '--protocol', 'tau')).out.split('\n');
  expect(heading).toMatch(/, under tau$/);
  const shown = rows.slice(0, offers.length).map((row) => row.slice(titles.indexOf('Accepted by')));
  expect(shown).toEqual(offers.map((_, at) => parties[acceptances.find((it) => it.offer === at)?.party]?.name ?? ''));
});

test('an alternating-offers strategy is adapted to tau, and then has a deadline', async () => {
  const { out, err } = await run(JOB_OFFER, '--protocol', 'tau', '--strategies', 'linear,war', '--json');
  expect(JSON.parse(out)).toMatchObject({
    nSteps: 1000,
    parties: [{ strategy: 'adapted(linear)' }, { strategy: 'war' }],
  });
  expect(err).toBe('Under tau, offers must be new, so the adapter plays for "linear".\n');
});

test('veto keeps its steps beside a time limit, all of which it would otherwise use', async () => {
  const flags = ['--protocol', 'veto', '--time-limit', '600'];
  expect(await asJson(...flags)).toMatchObject({ nSteps: 1000, status: 'agreement' });
  const { ranking } = JSON.parse((await tournament(...flags, '--json')).out);
  expect(ranking[0].scores).toMatchObject({ offers: { mean: 100 }, agreementRate: { mean: 1 } });
});

test('naming alternating offers changes no move', async () => {
  const flags = ['--strategies', 'random,cab', '--seed', '4'];
  const protocol = 'alternatingOffers';
  expect(await asJson(...flags, '--protocol', protocol)).toEqual({ ...(await asJson(...flags)), protocol });
});

test("a mediator's run is printed, analysed and drawn", async () => {
  const [flags, file] = [['--protocol', 'veto', '--steps', '40'], scratchFolder()];
  const { out } = await run(JOB_OFFER, ...flags, '--report', file('run.html'));
  expect(out).toMatch(/Votes for\n +0 +mediator /);
  expect(out).toMatch(/ all\n/);
  const saved = await asJson(...flags);
  expect(await asJson(...flags, '--strategies', asyncVoterModule())).toMatchObject({ acceptances: saved.acceptances });

  const analyze = (content, ...args) =>
    counteroffer('analyze', JOB_OFFER, '--result', tempFile('run.json', JSON.stringify(content)), ...args);
  expect((await analyze(saved, '--report', file('analysis.html'))).out).toContain(', under veto\n');
  for (const page of ['run.html', 'analysis.html'].map((name) => readFileSync(file(name), 'utf8'))) {
    expect(page).toMatch(/protocol veto.*The agreement is not the last offer.*Accepted by.*<td>mediator/s);
    for (const label of ['Proposals of the mediator', 'Voted for by all']) expect(page.split(label)).toHaveLength(4);
  }
  expect((await analyze({ ...saved, acceptances: [{ party: 2, offer: 0 }] })).err).toContain('its "acceptances" are');
});

test("a module's protocol takes options, and its errors name their place", async () => {
  const result = await asJson('--protocol', `${lotteryModule()}:draws=1`);
  expect(result).toMatchObject({ protocol: 'lottery:draws=1', offers: [{ party: -1 }], nSteps: null });
  const { err } = await run(JOB_OFFER, '--protocol', lotteryModule("throw new Error('oops');"));
  expect(err).toMatch(/^error: The protocol "lottery" failed\. oops \(.*lottery\.mjs/);
});

test.each([
  [['--protocol', 'veto', '--strategies', 'micro'], 'Use greedyVoter or a module of your own'],
  [['--protocol', 'tau', '--strategies', 'cabb'], 'there is no such strategy. Use cab, can'],
  [['--protocol', 'tau:order=fixed'], 'order'],
  [['--protocol', 'bargaining:combine=any', '--strategies', 'wab'], 'Play it under tau, or use cab'],
])('run and tournament refuse %j alike', async (flags, message) => {
  const { code, err } = await run(JOB_OFFER, ...flags);
  expect([code, err]).toEqual([1, expect.stringContaining(message)]);
  expect(await tournament(...flags)).toMatchObject({ code, err });
});

test('one command compares protocols, in every form', async () => {
  const [flags, file] = [['--protocol', 'alternatingOffers,tau'], scratchFolder()];
  const { out } = await tournament(...flags, '--out', file());
  expect(out).toMatch(/^alternatingOffers with boulware +100 .*\ntau with cab +any +1\.000 +0\.000 +1\.000 /m);
  const { protocols } = JSON.parse((await tournament(...flags, '--json')).out);
  const [titles, , cells] = readFileSync(file('protocols.csv'), 'utf8')
    .split('\n')
    .map((line) => line.split(','));
  expect(Number(cells[titles.indexOf('offersHigh')])).toBe(protocols[1].scores.offers.interval[1]);
  expect(readFileSync(file('report.html'), 'utf8')).toMatch(/tau with cab.*Differences.*Offers by protocol/s);

  const replay = await counteroffer('replay', file('tau'), 'generated:random:count=3', '--game', '1', '--workers', '0');
  expect(replay.out).toMatch(/under tau\n.*Accepted by.*\(no deadline\), played again, to the same end/s);
});

test('repeated flags give each protocol its own strategies', async () => {
  const flags = ['--protocol', 'bargaining', '--strategies', 'linear', '--protocol', 'tau', '--strategies', 'car,war'];
  const { protocols } = JSON.parse((await tournament(...flags, '--steps', '30', '--json')).out);
  expect(protocols.map(({ name }) => name)).toEqual(['bargaining with linear', 'tau with car, war']);
  expect((await tournament(...flags, '--protocol', 'veto')).err).toContain('once for all, or once for each');
  expect((await tournament('--protocol', 'tau')).out).toMatch(/^3 games in 3 scenarios, under tau\n.*Offers/s);
  expect((await tournament()).err).toContain("required option '--strategies <a,b>' not specified");
});

test("replay of a comparison names each protocol's folder", async () => {
  const out = scratchFolder();
  await counteroffer(
    'tournament',
    JOB_OFFER,
    '--protocol',
    'tau,veto',
    '--steps',
    '2',
    '--workers',
    '0',
    '--out',
    out(),
  );
  expect((await counteroffer('replay', out())).err).toContain('Name one of its folders: "tau", "veto".');
  expect((await counteroffer('replay', out('tau'))).out).toContain('cab, cab');
});

test('a run that ends before any offer has no column of votes', async () => {
  const answer = "() => ({ outcome: null, move: 'end', data: 'No.' })";
  const mine = tempFile(
    'mine.mjs',
    `export default { name: 'mine', create: () => ({ propose: ${answer}, respond: ${answer} }) };`,
  );
  expect((await run(JOB_OFFER, '--protocol', 'bargaining', '--strategies', mine)).out).toMatch(/Accepted by +Message/);
});
