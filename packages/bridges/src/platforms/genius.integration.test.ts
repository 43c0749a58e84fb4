import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { integer, outcomeSpace } from '@counteroffer/outcomes';
import { linearAdditive } from '@counteroffer/preferences';
import { defineStrategy, negotiateAsync } from '@counteroffer/sao';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { tempFolder } from '../../../tournaments/src/files.fixtures.ts';
import { foreignAgent } from '../node/foreign-agent.ts';
import { hostFile } from '../node/hosts.ts';
import { stopPrograms } from '../node/pool.ts';
import { probeOf } from '../probes.ts';
import { agent, BASE, compile, ECHO, expectOurView, listener, UFUNS } from './genius.fixtures.ts';
import { STAND_IN } from './genius-stand-in.fixtures.ts';

const AGENTS = [
  BASE,
  ECHO,
  agent('Plain'),
  agent(
    'Diary',
    `protected void begin() { note(info.getAgentID(), info.getDeadline().getType(), info.getDeadline().getValue()); }
    public void receiveMessage(AgentID sender, Action action) {
      note(sender, action.getClass().getSimpleName(), info.getTimeline().getTime());
    }
    public Action chooseAction(List<Class<? extends Action>> allowed) { note(allowed.contains(Accept.class)); return act(); }
    public Map<String, String> negotiationEnded(Bid deal) { note(deal == null ? null : deal.getValue(1)); return null; }`,
  ),
  agent('Kinds', 'protected void begin() { note(firstBid().getValue(1).getClass().getSimpleName()); }'),
  agent(
    'Gambler',
    `static int games;
    protected void begin() throws Exception {
      List<Integer> cards = new ArrayList<>(List.of(1, 2, 3, 4, 5, 6, 7, 8, 9));
      Collections.shuffle(cards);
      note(++games, System.in.read(), new Random(5).nextInt(), new Random().nextLong(), Math.random(), cards);
      System.out.close();
      System.setOut(null);
    }`,
  ),
  agent(
    'Spawner',
    `protected void begin() {
      note(Thread.getAllStackTraces().keySet().stream().filter(it -> it.getName().equals("mine")).count());
      new Thread(() -> { try { Thread.sleep(Long.MAX_VALUE); } catch (InterruptedException e) {} }, "mine").start();
    }`,
  ),
  agent(
    'Historian',
    `protected void begin() {
      for (StandardInfo game : (StandardInfoList) info.getPersistentData().get()) {
        Tuple<Bid, Double> deal = game.getAgreement();
        note(game.getStartingAgent(), game.getUtilities().get(1).get1(), deal.get1().getValue(1), deal.get2());
      }
    }`,
  ),
  agent(
    'Counter',
    `static class Count implements Serializable { int games; }
    protected void begin() {
      Count count = info.getPersistentData().get() == null ? new Count() : (Count) info.getPersistentData().get();
      note(++count.games);
      info.getPersistentData().put(count);
    }`,
  ),
  agent('Thrower', 'protected Action act() {\n throw new IllegalStateException("no\\nway"); }'),
  agent('Quitter', 'protected Action act() { System.exit(3); return null; }'),
  agent('Yielder', 'int turns; protected Action act() { return turns++ == 0 ? super.act() : new Accept(null, null); }'),
  agent('Mute', 'protected Action act() { return null; }'),
  agent('Ranker', 'protected void begin() { info.getUserModel().getBidRanking(); }'),
  agent(
    'Stray',
    'protected Action act() { return new Offer(null, new Bid(null, new HashMap<>(Map.of(1, new ValueDiscrete("11"))))); }',
  ),
  'class Bystander {}',
];

const folder = mkdtempSync(path.join(tmpdir(), 'counteroffer-'));
beforeAll(() => compile(folder, { ...STAND_IN, mine: AGENTS }));
afterAll(() => {
  stopPrograms();
  rmSync(folder, { recursive: true });
});

const mine = (name, options) => foreignAgent(`genius:mine.${name}`, { env: { CLASSPATH: folder }, ...options });
const space = outcomeSpace({ price: integer(0, 10) });
const buying = linearAdditive(space, { values: { price: (price) => 1 - price / 10 } });
const seller = (strategy) => ({ ufun: buying, strategy });
const answering = (name, respond) => defineStrategy(name, () => ({ propose: () => ({ price: 9 }), respond }));
const accepting = answering('accepting', () => 'accept');

function play(strategy, { others = [accepting], storage, ...options } = {}) {
  return negotiateAsync({
    nSteps: 3,
    parties: [{ ufun: buying, strategy, storage }, ...others.map(seller)],
    ...options,
  });
}

/** The notes of an agent over these games, once there are as many as expected. */
async function notesOf(name, count, ...games) {
  const { notes, onOutput } = listener();
  for (const options of games) await play(mine(name, { onOutput }), options);
  await expect.poll(() => notes().length).toBe(count);
  return notes();
}

test('the host keeps to the syntax of Java 11, and compiles without a warning', () => {
  const options = ['-source', '11', '-Xlint:all,-options', '-Werror', '-cp', folder, '-d', tempFolder()];
  expect(execFileSync('javac', [...options, hostFile('GeniusHost.java')], { encoding: 'utf8' })).toBe('');
});

test.each(Object.entries(UFUNS))('an agent sees %s as we do', (_, ufun) =>
  expectOurView((options) => mine('Echo', options), ufun),
);

test('an agent hears each move of each partner, by a safe name and in its round, and then the end', async () => {
  const others = [answering('a/b c', () => 'reject'), answering('Zoë', ({ step }) => (step ? 'end' : 'accept'))];
  expect((await notesOf('Diary', 9, { others, showNames: true })).map(String)).toEqual([
    'genius_mine_Diary@0,ROUND,3',
    'null,Inform,0.25',
    'false',
    'a_b_c@1,Offer,0.25',
    'Zoë@2,Accept,0.25',
    'true',
    'a_b_c@1,Offer,0.5',
    'Zoë@2,EndNegotiation,0.5',
    'null',
  ]);
});

test('a hidden proposer stays hidden, unless there is only one partner', async () => {
  const senders = async (count, others) => (await notesOf('Diary', count, { others, hideProposer: true }))[3][0];
  expect(await senders(5, [accepting])).toBe('Party@1');
  expect(await senders(6, [accepting, accepting])).toBe('Hidden@3');
});

test('a deadline is in seconds only without steps, and nominal under a chance of ending', async () => {
  const limits = [{ nSteps: undefined, timeLimit: 99.5 }, { timeLimit: 99 }, { nSteps: undefined, pEnd: 0.25 }];
  const notes = await notesOf('Diary', 15, ...limits);
  expect([0, 5, 10].map((at) => String(notes[at]))).toEqual(
    ['TIME,100', 'ROUND,3', 'ROUND,1000'].map((it) => `Diary@0,${it}`),
  );
  expect([notes[13], notes[14]]).toEqual([['Party@1', 'Accept', '0.2'], ['0']]);
});

test('an opening offer that was drawn is heard', async () => {
  for (const seed of [0, 1, 2, 3]) {
    const { notes, onOutput } = listener();
    const rules = { others: [answering('rejecting', () => 'reject')], avoidUltimatum: true, nSteps: 2, seed };
    await play(mine('Diary', { onOutput }), rules);
    await expect.poll(() => notes().at(-1)).toEqual(['null']);
    expect(notes()[notes().findIndex(([it]) => it === 'true') - 1].slice(0, 2)).toEqual(['Party@1', 'Offer']);
  }
});

test('an agent that accepts after its partner has passed offers what it meant to accept', async () => {
  const once = defineStrategy('once', () => ({
    propose: ({ step }) => (step === 0 ? { price: 9 } : null),
    respond: () => 'reject',
  }));
  const { offers } = await play(once, { others: [mine('Yielder')], nSteps: 2 });
  expect(offers.map(({ party, outcome }) => `${party}: ${outcome.price}`)).toEqual(['0: 9', '1: 0', '1: 9']);
});

test('integers are listed, unless ranges are asked for', async () => {
  expect(await notesOf('Kinds', 1, {})).toEqual([['ValueDiscrete']]);
  expect(await notesOf('Kinds:integers=range', 1, {})).toEqual([['ValueInteger']]);
});

test('each game has fresh statics and streams, and unseeded draws follow its seed', async () => {
  const [first, again, other] = await notesOf('Gambler', 3, { seed: 1 }, { seed: 1 }, { seed: 2 });
  expect(again).toEqual(first);
  expect(first.slice(0, 2)).toEqual(['1', '-1']);
  expect(other.map((part, at) => part === first[at])).toEqual([true, true, true, false, false, false]);
});

test("an agent's threads end with its game", async () => {
  expect(await notesOf('Spawner', 2, {}, {})).toEqual([['0'], ['0']]);
});

test('the standard history lasts in the storage folder, and a line that was cut short costs one game', async () => {
  const storage = path.join(tempFolder(), 'mémoire');
  const game = ['Historian@0', 'Party@1', '0', '1.0'];
  expect(await notesOf('Historian', 1, {}, { storage }, { storage })).toEqual([game]);
  appendFileSync(path.join(storage, readdirSync(storage)[0]), '{"profiles":{"Hist');
  expect(await notesOf('Historian', 5, { storage }, { storage })).toEqual(Array(5).fill(game));
});

test('an agent that puts data gets it back, but only with a storage folder', async () => {
  const storage = tempFolder();
  expect((await notesOf('Counter', 4, {}, {}, { storage }, { storage })).flat()).toEqual(['1', '1', '1', '2']);
});

test.each([
  ['Thrower', 'java.lang.IllegalStateException: no way (Thrower.java:2).'],
  ['Quitter', 'It called System.exit(3) (Quitter.java:1).'],
  ['Mute', 'Its chooseAction returned null'],
  ['Stray', 'Its bid has the ValueDiscrete "11" for the discrete issue "price", which is none of its values.'],
  ['Ranker', 'add :ranking=100'],
  ['Plain:rank=3', 'There is no option "rank". The options are integers, ranking and store.'],
  ['Plain:ranking=1.5', 'ranking must be a number of bids, or 0, not 1.5.'],
  ['Plain:store=disk', 'store must be one of standard, serializable, disabled, not "disk".'],
  ['Nobody', 'There is no class mine.Nobody on CLASSPATH'],
  ['Bystander', 'mine.Bystander is no Genius agent'],
  ['Base', 'must be public and not abstract'],
])('%s has a fault that says why, and the next game is played', async (name, message) => {
  await expect(play(mine(name))).rejects.toThrow(message);
  expect((await play(mine('Plain'))).agreement).toEqual({ price: 0 });
});

test('an agent in the current folder is found, and its digest follows the classes that it uses', async () => {
  const digest = (helper) => {
    const cwd = tempFolder();
    compile(cwd, { mine: [agent('Local', 'int n = Helper.n;'), `class Helper { static int n = ${helper}; }`] }, folder);
    return probeOf(mine('Local', { cwd })).load();
  };
  const [first, same, changed] = [await digest(1), await digest(1), await digest(2)];
  expect([same === first, changed === first]).toEqual([true, false]);
});

test('a missing Genius, a missing part of it, a missing compiler and a missing Java each name the mend', async () => {
  const part = tempFolder();
  cpSync(folder, part, { recursive: true, filter: (file) => !file.endsWith('Tuple.class') });
  const failure = (options) =>
    probeOf(mine('Plain', options))
      .load()
      .catch(({ message }) => message);
  expect(await failure({ env: { CLASSPATH: tempFolder() } })).toMatch(/: Genius is not on CLASSPATH.* Put the jar/);
  expect(await failure({ env: { CLASSPATH: part } })).toContain('lacks its class genius.core.list.Tuple.');
  const withoutCompiler = { env: { JDK_JAVA_OPTIONS: '--limit-modules java.se' } };
  expect(await failure(withoutCompiler)).toMatch(/: This Java cannot run a source file. Install a JDK/);
  expect(await failure({ java: path.join(part, 'java') })).toMatch(/no such program. Install a JDK/);
});
