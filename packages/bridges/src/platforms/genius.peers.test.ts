// GENIUS_PATH is a class path with Genius 10.4, its `SessionManager` and these agents.
import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { manualClock } from '@counteroffer/core';
import { integer, outcomeSpace } from '@counteroffer/outcomes';
import { expDiscounted, hyperRectangles } from '@counteroffer/preferences';
import { defineStrategy, negotiateAsync, timeBased } from '@counteroffer/sao';
import { loadScenario } from '@counteroffer/scenarios';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { tempFolder } from '../../../tournaments/src/files.fixtures.ts';
import { foreignAgent } from '../node/foreign-agent.ts';
import { stopPrograms } from '../node/pool.ts';
import { agent, BASE, compile, ECHO, expectOurView, listener, UFUNS } from './genius.fixtures.ts';

const { GENIUS_PATH } = process.env;
const SCENARIO = path.resolve('docs/examples/job-offer');
const ANAC = [
  'y2010.AgentK.Agent_K',
  'y2011.HardHeaded.KLH',
  'y2012.CUHKAgent.CUHKAgent',
  'y2013.AgentKF.AgentKF',
  'y2015.Atlas3.Atlas3',
  'y2016.caduceus.Caduceus',
  'y2017.ponpokoagent.PonPokoAgent',
  'y2017.rubick.Rubick',
  'y2018.agreeableagent2018.AgreeableAgent2018',
  'y2019.agentgg.AgentGG',
].map((name) => `agents.anac.${name}`);

/** Notes each offer of a session in Genius's own runner. Arguments: rounds, domain, and each party's class and profile. */
const RUNNER = `class Runner {
  public static void main(String[] args) throws Exception {
    var protocol = new genius.core.protocol.StackedAlternatingOffersProtocol();
    var info = new SessionsInfo(protocol, PersistentDataType.DISABLED, true);
    var session = new genius.core.session.Session(new Deadline(Integer.parseInt(args[0]), DeadlineType.ROUND), info);
    var parties = new ArrayList<NegotiationPartyInternal>();
    for (int at = 2; at < args.length; at += 2) {
      UtilitySpace profile = new AdditiveUtilitySpace(new DomainImpl(args[1]), args[at + 1]);
      var item = new genius.core.repository.ProfileRepItem(null, null) { public UtilitySpace create() { return profile; } };
      var party = new genius.core.repository.PartyRepItem(args[at]);
      parties.add(new NegotiationPartyInternal(party, item, session, info, AgentID.generateID("Party")));
    }
    new genius.core.session.SessionManager(null, parties, session, new genius.core.session.ExecutorWithTimeout(60000)).run();
    for (var round : session.getRounds()) for (Action action : round.getActions()) {
      if (action instanceof Offer) System.out.println("@" + ((Offer) action).getBid().toStringCSV());
    }
    info.close();
    System.exit(0);
  }
}`;

const OWN = [
  BASE,
  ECHO,
  RUNNER,
  agent(
    'Ranker',
    `protected void begin() {
      for (Bid bid : info.getUserModel().getBidRanking()) note(bid.toStringCSV());
    }`,
  ),
  agent(
    'Watch',
    `protected Action act() {
      TimeLineInfo timeline = info.getTimeline();
      double before = timeline.getTime();
      try { Thread.sleep(50); } catch (InterruptedException e) {}
      note(timeline.getType(), timeline.getTotalTime(), before, timeline.getTime());
      return super.act();
    }`,
  ),
  `class Elder extends Agent {
    static class Count implements Serializable { int games; }
    public void init() {
      Count count = loadSessionData() == null ? new Count() : (Count) loadSessionData();
      System.out.println("@" + ++count.games);
      saveSessionData(count);
    }
    public Action chooseAction() { return new EndNegotiation(getAgentID()); }
  }`,
];

const ufuns = (await loadScenario(SCENARIO)).profiles.map(({ ufun }) => ufun);

describe.skipIf(!GENIUS_PATH)('Genius', () => {
  const folder = path.join(tmpdir(), `counteroffer-${randomUUID()}`);
  const env = { CLASSPATH: [GENIUS_PATH, folder].join(path.delimiter) };
  beforeAll(() => compile(folder, { mine: OWN }, GENIUS_PATH));
  afterAll(() => {
    stopPrograms();
    rmSync(folder, { recursive: true });
  });

  const genius = (name, options) => foreignAgent(`genius:${name}`, { env, cwd: folder, ...options });
  const play = (strategies, options, storage) =>
    negotiateAsync({
      nSteps: 50,
      parties: strategies.map((strategy, at) => ({ ufun: ufuns[at % 2], strategy, storage })),
      ...options,
    });

  test.each(ANAC)('%s finishes games in either seat, with a memory, and a seed repeats them', async (name) => {
    const storage = tempFolder();
    const seated = [genius(name), timeBased()];
    const [first, again] = [await play(seated), await play(seated)];
    expect(again.offers).toEqual(first.offers);
    const games = [first, await play(seated, {}, storage), await play(seated.toReversed(), {}, storage)];
    games.push(await play(seated, { nSteps: undefined, timeLimit: 1 }, storage));
    for (const { status, offers } of games) {
      expect(['agreement', 'timedOut']).toContain(status);
      expect(offers.length).toBeGreaterThan(1);
    }
  });

  const boxes = hyperRectangles(outcomeSpace({ 'x > 0': integer(0, 9), y: integer(-5, 5) }), {
    rectangles: [
      { bounds: { 'x > 0': { min: 2, max: 7 } }, utility: 0.5 },
      { bounds: { 'x > 0': { min: 0, max: 4 }, y: { min: -3, max: 1 } }, utility: 0.25 },
    ],
    reservedValue: 0.3,
  });
  const rectangles = expDiscounted(boxes, { discount: 0.5, factor: 'relativeTime' });

  test.each(Object.entries({ ...UFUNS, rectangles }))('an agent sees %s as we do', (_, ufun) =>
    expectOurView((options) => genius('mine.Echo', options), ufun),
  );

  test.each([
    ['negotiator.parties.BoulwareNegotiationParty', 'negotiator.parties.ConcederNegotiationParty'],
    ['agents.TimeDependentAgentBoulware', 'negotiator.parties.BoulwareNegotiationParty'],
    ['Boulware', 'Boulware', 'Conceder'].map((it) => `negotiator.parties.${it}NegotiationParty`),
  ])("%s and %s make the offers that they make in Genius's own runner", async (...names) => {
    const files = ['domain', 'candidate', 'employer'].map((name) => path.join(SCENARIO, `${name}.xml`));
    const args = ['mine.Runner', '100', files[0], ...names.flatMap((name, at) => [name, files[1 + (at % 2)]])];
    const { notes, onOutput } = listener();
    onOutput(execFileSync('java', args, { env: { ...process.env, ...env }, cwd: tempFolder(), encoding: 'utf8' }));
    const { offers } = await play(
      names.map((name) => genius(`${name}:integers=range`)),
      { nSteps: 100 },
    );
    expect(offers.length).toBeGreaterThan(20);
    expect(offers.map(({ outcome }) => Object.values(outcome).join(';'))).toEqual(notes().flat());
  });

  test('a ranking runs from the worst bid to the best', async () => {
    const { notes, onOutput } = listener();
    await play([genius('mine.Ranker:ranking=30', { onOutput }), timeBased()]);
    await expect.poll(() => notes().length).toBe(30);
    const all = new Map(
      Array.from(ufuns[0].space, (it) => [Object.values(it).join(';'), ufuns[0].evaluate(it).toFixed(9)]),
    );
    const utilities = notes().map(([bid]) => all.get(bid));
    const sorted = [...all.values()].sort();
    expect(utilities).toEqual(utilities.toSorted());
    expect([utilities[0], utilities.at(-1)]).toEqual([sorted[0], sorted.at(-1)]);
  });

  test("under seconds, time starts from the session's and runs on while the agent thinks", async () => {
    const { notes, onOutput } = listener();
    const clock = manualClock();
    const slow = defineStrategy('slow', ({ space, rng }) => ({
      respond: () => 'end',
      propose() {
        clock.advance(5000);
        return space.random(rng);
      },
    }));
    await play([slow, genius('mine.Watch', { onOutput })], { nSteps: undefined, timeLimit: 10_000.5, clock });
    await expect.poll(() => notes().length).toBe(1);
    const [type, total, before, after] = notes()[0];
    expect([type, total, Number(before)]).toEqual(['Time', '10000.5', expect.closeTo(0.5, 2)]);
    expect((after - before) * total).toBeGreaterThan(0.04);
  });

  test("an older agent's session data is kept in the storage folder, and not in the current one", async () => {
    const { notes, onOutput } = listener();
    const storage = tempFolder();
    for (const kept of [undefined, storage, storage])
      await play([genius('mine.Elder', { onOutput }), timeBased()], {}, kept);
    await expect.poll(() => notes().flat()).toEqual(['1', '1', '2']);
    expect(readdirSync(folder)).not.toContain('DataObjects');
  });
});
