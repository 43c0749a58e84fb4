// GENIUSWEB_PATH holds GeniusWeb with what it imports, and a checkout of brenting/ANL-2023-example-agent.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { categorical, integer, outcomeSpace } from '@counteroffer/outcomes';
import { linearAdditive } from '@counteroffer/preferences';
import { negotiateAsync, timeBased, tough } from '@counteroffer/sao';
import { loadScenario, randomScenario } from '@counteroffer/scenarios';
import { afterAll, describe, expect, test } from 'vitest';
import { tempFiles, tempFolder } from '../../../tournaments/src/files.fixtures.ts';
import { foreignAgent, stopPrograms } from '../index.ts';

const { GENIUSWEB_PATH = '', PYTHON: python = 'python3' } = process.env;
const env = { PYTHONPATH: GENIUSWEB_PATH };
const domain = GENIUSWEB_PATH.split(path.delimiter)
  .map((folder) => path.join(folder, 'domains', 'domain00'))
  .find(existsSync);

const LEAGUE = [
  'Agent007',
  'Agent4410',
  'AgentFish',
  'AgentFO2',
  'BIU_agent',
  'ChargingBoul',
  'CompromisingAgent',
  'DreamTeam109Agent',
  'LearningAgent',
  'LuckyAgent2022',
  'MiCROAgent',
  'Pinar_Agent',
  'ProcrastinAgent',
  'RGAgent',
  'SmartAgent',
  'SuperAgent',
  'ThirdAgent',
  'Tjaronchery10Agent',
].map((name) => `agents.ANL2022.${name}`);
const example = (name) => `agents.${name.toLowerCase()}_agent.${name.toLowerCase()}_agent.${name}Agent`;
const EXAMPLES = ['Boulware', 'Conceder', 'Hardliner', 'Linear', 'Random', 'Template'].map(example);

const agent = (name, options = {}) => foreignAgent(`geniusweb:${name}`, { python, env, ...options });

async function play(strategies, options, storage = undefined) {
  const { profiles } = await loadScenario(domain);
  const parties = strategies.map((strategy, at) => ({ ufun: profiles[at].ufun, strategy, storage }));
  return negotiateAsync({ parties, seed: 1, ...options });
}

/** Writes down the utility of every bid as GeniusWeb works it out, and walks away. */
const WITNESS = `
import json
from geniusweb.actions.EndNegotiation import EndNegotiation
from geniusweb.bidspace.AllBidsList import AllBidsList
from geniusweb.inform.Settings import Settings
from geniusweb.inform.YourTurn import YourTurn
from geniusweb.party.DefaultParty import DefaultParty
from geniusweb.profileconnection.ProfileConnectionFactory import ProfileConnectionFactory

class Witness(DefaultParty):
    def getCapabilities(self): pass
    def getDescription(self): pass
    def notifyChange(self, info):
        if isinstance(info, YourTurn):
            self.getConnection().send(EndNegotiation(self.me))
        if isinstance(info, Settings):
            self.me = info.getID()
            profile = ProfileConnectionFactory.create(info.getProfile().getURI(), self.getReporter()).getProfile()
            assert sum(profile.getWeights().values()) == 1
            row = lambda bid: [{k: v.getValue() for k, v in bid.getIssueValues().items()}, float(profile.getUtility(bid))]
            with open(info.getParameters().get("storage_dir") + "/view.json", "w") as file:
                json.dump([row(bid) for bid in [profile.getReservationBid(), *AllBidsList(profile.getDomain())]], file)
`;

/** These agents' only draw is among bids that are as good for their purpose. Here they take the first. */
const STEADY = `
import agents.time_dependent_agent.time_dependent_agent as base
from agents.boulware_agent.boulware_agent import BoulwareAgent as Boulware
from agents.linear_agent.linear_agent import LinearAgent as Linear
from agents.ANL2022.micro_agent.micro_agent import micro_agent
Micro = micro_agent.MiCROAgent
base.randint = micro_agent.randint = lambda low, high: low
`;

/** Prints the actions of a game in GeniusWeb's own runner. */
const OWN_RUNNER = `
import json, sys
from geniusweb.protocol.NegoSettings import NegoSettings
from geniusweb.simplerunner.ClassPathConnectionFactory import ClassPathConnectionFactory
from geniusweb.simplerunner.Runner import Runner
from pyson.ObjectMapper import ObjectMapper
from tudelft_utilities_logging.ReportToLogger import ReportToLogger
settings = ObjectMapper().parse(json.loads(sys.argv[1]), NegoSettings)
runner = Runner(settings, ClassPathConnectionFactory(), ReportToLogger("runner"), 0)
runner.run()
with open("actions.json", "w") as file:
    json.dump(ObjectMapper().toJson(runner.getProtocol().getState())["SAOPState"]["actions"], file)
`;

describe.skipIf(!GENIUSWEB_PATH)('GeniusWeb', () => {
  afterAll(() => stopPrograms());

  test.each([...LEAGUE, ...EXAMPLES])('%s finishes games under rounds and under seconds', async (name) => {
    const inRounds = await play([agent(name), timeBased()], { nSteps: 60 });
    const inSeconds = await play([timeBased(), agent(name)], { timeLimit: 3 });
    for (const { status, offers } of [inRounds, inSeconds]) {
      expect(['agreement', 'timedOut']).toContain(status);
      expect(offers.length).toBeGreaterThan(1);
    }
  });

  test('an agent that waits for the last moment finishes under rounds', async () => {
    const { offers } = await play([agent('agents.ANL2022.LearningAgent'), tough()], { nSteps: 40 });
    expect(offers).toHaveLength(80);
  });

  test('an agent sees our utilities, and a reservation bid that is just rational', async () => {
    const space = outcomeSpace({ 'цена €': integer(-2, 4), 2: categorical([true, 1, 0.5, '交渉 "a"']) });
    const odd = linearAdditive(space, {
      values: { 'цена €': (price) => 1 / (3 + price), 2: (value) => String(value).length * 1e-7 },
      weights: { 'цена €': -0.7, 2: 3 },
      bias: 0.8,
    });
    const scenarios = [await loadScenario(domain), await loadScenario('docs/examples/job-offer'), randomScenario()];
    // GeniusWeb must find a profile whatever the temporary folder is called.
    const cwd = tempFiles({ 'a b é/witness.py': WITNESS })('a b é');
    const strategy = agent('witness.Witness', { cwd, env: { ...env, TMPDIR: cwd } });
    for (const given of [odd, ...scenarios.map(({ profiles }) => profiles[0].ufun)]) {
      const ufun = given.withReservedValue(0.6);
      const parties = [
        { ufun, strategy, storage: cwd },
        { ufun, strategy: timeBased() },
      ];
      await negotiateAsync({ nSteps: 1, parties });
      const [reserved, ...rows] = JSON.parse(readFileSync(path.join(cwd, 'view.json'), 'utf8'));
      const keyOf = (outcome) => ufun.space.issues.map(({ name }) => outcome[name]).join('\n');
      const ours = new Map(Array.from(ufun.space, (outcome) => [keyOf(outcome), ufun.evaluate(outcome)]));
      expect(rows).toHaveLength(ours.size);
      for (const [bid, utility] of rows) expect(utility).toBeCloseTo(ours.get(keyOf(bid)), 12);
      expect(reserved[1]).toBeCloseTo(Math.min(...[...ours.values()].filter((it) => it >= 0.6 - 1e-12)), 12);
    }
    expect(readdirSync(cwd).filter((name) => name !== '__pycache__')).toEqual(['view.json', 'witness.py']);
  });

  test("an agent finds what it has learned under its partner's name", async () => {
    const storage = tempFolder();
    const strategies = [agent('agents.ANL2022.DreamTeam109Agent'), { ...timeBased(), name: 'rival' }];
    for (const nGames of [1, 2]) {
      await play(strategies, { nSteps: 30, showNames: true }, storage);
      expect(JSON.parse(readFileSync(path.join(storage, 'rival.json'), 'utf8')).sessions).toHaveLength(nGames);
    }
  });

  test('a seed fixes the offers of an agent that draws at random', async () => {
    const offersWith = async (seed) =>
      (await play([agent(example('Template')), timeBased()], { nSteps: 10, seed })).offers;
    expect(await offersWith(1)).toEqual(await offersWith(1));
    expect(await offersWith(2)).not.toEqual(await offersWith(1));
  });

  test.each([
    ['steady.Boulware', 'steady.Linear'],
    ['steady.Micro', 'steady.Boulware'],
  ])("%s and %s make the offers that they make in GeniusWeb's own runner", async (...names) => {
    const cwd = tempFiles({ 'steady.py': STEADY })('.');
    const participants = names.map((name, at) => {
      const party = { partyref: `pythonpath:${name}`, parameters: { storage_dir: cwd } };
      return { TeamInfo: { parties: [{ party, profile: `file:${domain}/profile${'AB'[at]}.json` }] } };
    });
    const settings = {
      SAOPSettings: { participants, deadline: { DeadlineRounds: { rounds: 50, durationms: 120e3 } } },
    };
    execFileSync(python, ['-c', OWN_RUNNER, JSON.stringify(settings)], {
      cwd,
      env: { ...process.env, ...env, PYTHONHASHSEED: '0' },
      stdio: 'pipe',
    });
    const actions = JSON.parse(readFileSync(path.join(cwd, 'actions.json'), 'utf8'));
    const { offers, agreement } = await play(
      names.map((name) => agent(name, { cwd })),
      { nSteps: 50 },
    );
    expect(offers.length).toBeGreaterThan(20);
    expect(offers.map(({ outcome }) => outcome)).toEqual(actions.flatMap(({ Offer }) => Offer?.bid.issuevalues ?? []));
    expect(agreement).toEqual(actions.at(-1).Accept?.bid.issuevalues ?? null);
  });
});
