import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import * as chain from '@counteroffer/markets';
import * as factory from '@counteroffer/markets/factory-game';
import * as market from '@counteroffer/markets/open-market';
import { describe, expect, test, vi } from 'vitest';
import { counteroffer, scratchFolder, tempFile } from '../command-line.fixtures.ts';

vi.setConfig({ testTimeout: 60_000 });

const world = (text, ...more) => counteroffer('world', ...text.split(' '), ...more);
const json = async (...args) => JSON.parse((await world(...args, '--json')).out);
const SIZE = '--days 8 --levels 2,2 --set lines=2';

/** A module that exports this very agent. */
function moduleOf(agent) {
  vi.stubGlobal('givenAgent', agent);
  return tempFile('mine.mjs', 'export default globalThis.givenAgent;');
}

test.each([
  [
    '--game factory-game --year 2021 --league --days 8 --levels 2,1 --rule nSteps=5',
    () =>
      factory.generateFactoryGame({
        year: 2021,
        league: true,
        nDays: 8,
        levels: [2, 1],
        rules: { nSteps: 5 },
        seed: 4,
      }),
    (config) =>
      factory.createFactoryGame(config, { agents: factory.defaultAgents(2021), placement: 'inTurn', seed: 4 }),
  ],
  [
    '--game open-market --league --days 6 --levels 2,1 --set nConsumers=1',
    () => market.generateChainMarket({ league: true, nDays: 6, levels: [2, 1], nConsumers: 1, seed: 4 }),
    (config) => market.createOpenMarket(config, { seed: 4 }),
  ],
  [
    '--game open-market --generator random --set small=true --days 4',
    () => market.generateRandomMarket({ small: true, nDays: 4, seed: 4 }),
    (config) => market.createOpenMarket(config, { seed: 4 }),
  ],
  [
    '--game standard --days 3 --levels 1,2',
    () => chain.generateSupplyChain({ game: 'standard', nDays: 3, levels: [1, 2], seed: 4 }),
    (config) => chain.createSupplyChain(config, { placement: 'inTurn', seed: 4 }),
  ],
])("%s plays a script's world, and saves it", async (flags, generate, create) => {
  const file = scratchFolder()('world.json');
  const result = await json(`${flags} --seed 4 --save-config`, file);
  expect(result).toEqual(JSON.parse(JSON.stringify({ ...create(generate()).run(), seed: 4 })));
  expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual(generate());
  // The year's opponents are no part of a world.
  const opponents = result.factories.map(({ agent }) => agent).join();
  expect(await json(`--seed 4 --opponents ${opponents} --config`, file)).toEqual(result);
});

describe.each([
  ['factory-game', 'onDayStart', 'Factory game', 'satisficer'],
  ['open-market', 'onTurn', 'Open market', 'greedy'],
])('%s', (game, turn, title, rival) => {
  const broken = () =>
    tempFile(
      'mine.mjs',
      `export default { name: 'mine', create: () => ({ ${turn}() { throw new Error('Oops'); } }) };`,
    );

  test('reports an agent that throws, which harms only itself', async () => {
    const file = broken();
    const { code, out } = await world(`--game ${game} ${SIZE} --agents`, file, '--report', `${file}.html`);
    expect(code).toBe(0);
    expect(out).toMatch(new RegExp(`^${title}: 4 factories, 8 days, `));
    expect(out.match(/^\w+: \d+ faults.*Oops$/gm)).toEqual([expect.stringMatching(/^mine/)]);
    expect(readFileSync(`${file}.html`, 'utf8')).toContain('Bankruptcies: ');
  });

  test('plays a tournament in a saved world, and resumes it', async () => {
    const at = scratchFolder();
    await world(`--game ${game} ${SIZE} --save-config`, at('world.json'));
    const args = [
      '--tournament 1 --workers 0 --json --config',
      at('world.json'),
      '--agents',
      `${broken()},${rival}`,
      '--out',
      at('out'),
    ];
    const { out } = await world(...args);
    expect(Object.fromEntries(JSON.parse(out).ranking.map(({ name, faults }) => [name, faults > 0]))).toEqual({
      mine: true,
      [rival]: false,
    });
    expect(await world(...args)).toMatchObject({ out, err: expect.stringContaining('Resuming: 4 of 4') });
  });

  test("refuses a supply chain's agent", async () => {
    const { err } = await world(`--game ${game} ${SIZE} --agents`, moduleOf(chain.niceAgent()));
    expect(err).toContain('"nice" is made for a supply chain');
  });
});

test("counts a factory's days in breach, and only negotiated contracts", async () => {
  const flags = `--game factory-game ${SIZE} --set cash=0.1 --rule forceSigning=true --opponents doNothing`;
  const [{ out }, { breaches, factories }] = [await world(flags), await json(flags)];
  expect(out).toContain('8 days, 0 contracts from 0 negotiations');
  expect(breaches.filter(({ agent }) => agent === 'A1')).toHaveLength(1);
  expect(out).toMatch(new RegExp(`\nA1 .* 1  bankrupt on day ${factories[0].bankruptOn}\n`));
});

test("a team's factories share their memory in a single world", async () => {
  const setUp = vi.fn(() => () => ({}));
  const { scores } = await json(`--game factory-game ${SIZE} --opponents`, moduleOf(factory.defineTeam('team', setUp)));
  expect(scores).toMatchObject([{ agent: 'team', nFactories: 4 }]);
  expect(setUp).toHaveBeenCalledOnce();
});

test("a factory game's tournament is also ranked as the year's league ranks", async () => {
  const flags =
    '--game factory-game --days 6 --set lines=2 --tournament 3 --track collusion --agents doNothing,random --no-self-play --workers 0';
  const result = await json(flags);
  expect(result.leagueRanking).toEqual(factory.leagueRanking(result, 2020));
  expect((await world(`${flags} --year 2022`)).out).toMatch(/League score\n1 .*\n2 .*\n.* truncated mean/);
});

test("the league's ranking is in the CSV and the report too, and equal scores share a rank", async () => {
  const [out, twin] = [scratchFolder(), moduleOf({ ...factory.doNothingAgent(), name: '<twin>' })];
  const flags = `--game factory-game ${SIZE} --tournament 3 --workers 0 --opponents doNothing --agents doNothing,${twin}`;
  expect((await world(flags, '--out', out())).out).toMatch(/League score\n1 .*\n1 /);
  const [{ score }] = JSON.parse(readFileSync(out('result.json'), 'utf8')).leagueRanking;
  const rows = readFileSync(out('ranking.csv'), 'utf8').trimEnd().split('\n');
  expect(rows.map((row) => row.split(',').slice(-2).join())).toEqual([
    'leagueRank,leagueScore',
    `1,${score}`,
    `1,${score}`,
  ]);
  expect(readFileSync(out('report.html'), 'utf8')).toMatch(/ranking, by the median: .*1\. &lt;twin/);
});

test("a saved world is played with a year's opponents, and ranked as in that year", async () => {
  const file = scratchFolder()('world.json');
  const drawn = await json(`--game factory-game ${SIZE} --year 2021 --save-config`, file);
  expect(await json('--year 2021 --config', file)).toEqual(drawn);
  const flags = '--year 2021 --tournament 1 --workers 0 --no-self-play --agents doNothing,reactive --config';
  const opponents = factory.defaultAgents(2021).map(({ name }) => name);
  const { out } = await world(flags, file);
  expect(out).toContain('truncated mean');
  expect(out).toBe((await world(flags, file, '--opponents', opponents.join())).out);
});

test.each([
  [`--game factory-game ${SIZE}`, '--league 2021', '--league --year 2021'],
  ['--game open-market --days 3', '--league 2019', '--league'],
])('with %s, %s is %s', async (flags, short, long) => {
  expect(await json(`${flags} ${short}`)).toEqual(await json(`${flags} ${long}`));
});

test('--rule takes null', async () => {
  const file = scratchFolder()('world.json');
  await world('--game open-market --days 2 --rule negotiationSpeed=null --save-config', file);
  expect(JSON.parse(readFileSync(file, 'utf8')).rules.negotiationSpeed).toBeNull();
});

test('the help names every built-in agent', async () => {
  const words = (await world('--help')).out.toLowerCase().split(/\W+/);
  const agents = [...chain.builtInAgents(), ...factory.builtInAgents(), ...market.builtInManagers()];
  expect(words).toEqual(
    expect.arrayContaining(agents.map(({ name }) => name.replace('marketAware', '').toLowerCase())),
  );
});

test.each([
  ['--year 2021', '--year is for --game factory-game, not for oneshot.'],
  ['--game standard --league', '--league is for --game factory-game or open-market, not for standard.'],
  ['--game factory-game --generator chain', '--generator is for --game open-market'],
  ['--game factory-game --track collusion', '--track needs --tournament.'],
  ['--game factory-game --year 2020 --league 2021', '--league is 2021, but the rules are those of 2020.'],
  ['--game open-market --league 2021', 'those of 2019'],
  ['--league 2021', '--league is for --game factory-game or open-market'],
  ['--game factory-game --year 2019', 'year must be one of 2020'],
  ['--game factory-game --set year=2021', 'an option of its own'],
  ['--game factory-game --tournament 1 --track collusion --levels 2,2', 'cannot seat 2 players with 3 each'],
  ['--game open-market --generator random --levels 2', 'no option "levels"'],
  ['--game open-market --agents nice', 'The manager must be one of'],
  ['--config world.json --days 3', "cannot be used with option '--days"],
  ['--config missing.json', 'does not exist'],
  ['--save-config mine.js', 'must end in .json'],
  ['--save-config world.json --tournament 2', "cannot be used with option '--tournament"],
])('refuses %s', async (flags, message) => {
  expect(await world(flags)).toMatchObject({ code: 1, out: '', err: expect.stringContaining(message) });
});

describe('a configuration file', () => {
  const config = factory.generateFactoryGame({ nDays: 4, levels: [1, 1], lines: 1 });
  const text = JSON.stringify(config);

  test('may come from Windows, and takes a further rule', async () => {
    const at = scratchFolder();
    writeFileSync(at('in.json'), `\ufeff${JSON.stringify(config, null, 2).replaceAll('\n', '\r\n')}`, 'utf16le');
    await world('--rule nSteps=3 --config', at('in.json'), '--save-config', at('out.json'));
    expect(JSON.parse(readFileSync(at('out.json'), 'utf8'))).toEqual({
      ...config,
      rules: { ...config.rules, nSteps: 3 },
    });
  });

  test('is not written if the command is refused', async () => {
    const file = scratchFolder()('world.json');
    expect((await world('--days 2 --agents nobody --save-config', file)).code).toBe(1);
    expect(existsSync(file)).toBe(false);
  });

  test.each([
    ['[]', 'must be a map'],
    ['{}', 'has no "game"'],
    ['{"game": "chess"}', 'game must be one of'],
    [text.slice(0, 40), 'cut off'],
    [text.replace('"nDays":4', '"nDays":4,"nDays":5'), 'nDays is set twice'],
    [text.replace('"nDays":4', '"nDays":"4"'), 'world.json: config.nDays must be'],
    [text.replace('"version":1', '"version":2'), 'config.version'],
    [text.replace('{', '{"__proto__":{},'), 'no option "__proto__"'],
    [JSON.stringify(factory.createFactoryGame(config).result), "is a world's result"],
  ])('is refused with its cause, case %#', async (content, message) => {
    expect(await world('--config', tempFile('world.json', content))).toMatchObject({
      code: 1,
      err: expect.stringContaining(message),
    });
  });

  test('must be of the game that --game names', async () => {
    expect((await world('--game oneshot --config', tempFile('world.json', text))).err).toContain(
      'of factory-game, not of oneshot',
    );
  });
});
