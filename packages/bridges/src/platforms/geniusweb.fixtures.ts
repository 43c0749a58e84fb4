import { tempFiles } from '../../../tournaments/src/files.fixtures.ts';
import { foreignAgent } from '../index.ts';

/** Just enough of GeniusWeb's interface for the host, with parties of our own. */
const STAND_IN = `
class Plain:
    def __init__(self, *args): self.args = args
    def __eq__(self, other): return type(self) is type(other) and self.args == other.args
    def __hash__(self): return hash(self.args)
    def __str__(self): return type(self).__name__
class Action(Plain):
    def getActor(self): return self.args[0]
    def getBid(self): return self.args[1]
class Offer(Action): pass
class Accept(Action): pass
class EndNegotiation(Action): pass
class PartyId(Plain):
    def __str__(self): return self.args[0]
class Bid(Plain):
    def getValue(self, issue): return self.args[0].get(issue)
class DiscreteValue(Plain):
    def getValue(self): return self.args[0]
class ProgressRounds:
    def getCurrentRound(self): return self._currentRound
class ReportToLogger:
    def __init__(self, name): open(name + ".log", "w").close()
class DefaultParty:
    def connect(self, connection):
        self.connection = connection
        connection.addListener(self)
for name in "ActionDone Agreements Finished Settings YourTurn Parameters ProfileRef ProtocolRef URI".split():
    globals()[name] = type(name, (Plain,), {})
class ProgressTime: pass
class ConnectionEnd: pass
`;

const MODULES = {
  actions: ['Accept', 'EndNegotiation', 'Offer', 'PartyId'],
  connection: ['ConnectionEnd'],
  inform: ['ActionDone', 'Agreements', 'Finished', 'Settings', 'YourTurn'],
  issuevalue: ['Bid', 'DiscreteValue'],
  party: ['DefaultParty'],
  progress: ['ProgressRounds', 'ProgressTime'],
  references: ['Parameters', 'ProfileRef', 'ProtocolRef'],
};

/** It keeps a diary in its storage, and offers the last value of each issue. */
const PARTY = `
import json, os, threading, time
from stand_in import *

class Base(DefaultParty):
    def notifyChange(self, info):
        if isinstance(info, Settings):
            self.me, profile, _, self.progress, parameters = info.args
            self.reporter = ReportToLogger("party")
            with open(profile.args[0].getPath(), encoding="utf-8") as file:
                self.profile = json.load(file)["LinearAdditiveUtilitySpace"]
            self.diary = {"parameters": parameters.args[0], "heard": [], "times": []}
        elif isinstance(info, ActionDone):
            action = info.args[0]
            self.diary["heard"].append(f"{action.getActor()} {action}")
            if isinstance(action, Offer) and action.getActor() != self.me:
                self.received = action.getBid()
        elif isinstance(info, YourTurn):
            self.diary["times"].append(self.progress.get(time.time() * 1000))
            self.turn()
        else:
            self.diary["agreed"] = [str(party) for party in info.args[0].args[0]]
            self.finish()

    def turn(self):
        issues = self.profile["domain"]["issuesValues"]
        self.send(Offer(self.me, Bid({name: DiscreteValue(it["values"][-1]) for name, it in issues.items()})))

    def send(self, action):
        self.connection.send(action)

    def finish(self):
        with open(os.path.join(self.diary["parameters"]["storage_dir"], "diary.json"), "w") as file:
            json.dump(self.diary, file)
        self.connection.close()
`;

/** Gives the strategies of the classes that `source` defines, all in one folder. */
export function standInParties(source = '') {
  const modules = Object.entries(MODULES).flatMap(([folder, names]) => names.map((it) => `geniusweb/${folder}/${it}`));
  const files = [...modules, 'uri/uri', 'tudelft_utilities_logging/ReportToLogger'].map((module) => [
    `${module}.py`,
    'from stand_in import *',
  ]);
  const folder = tempFiles({ ...Object.fromEntries(files), 'stand_in.py': STAND_IN, 'mine.py': PARTY + source })('.');
  const party = (name, options = {}) => foreignAgent(`geniusweb:mine.${name}`, { cwd: folder, ...options });
  return { folder, party };
}
