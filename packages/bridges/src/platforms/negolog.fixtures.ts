import path from 'node:path';
import { tempFiles } from '../../../tournaments/src/files.fixtures.ts';

/** As much of NegoLog's interface as its host uses. */
const NENV = `
import itertools, json
from collections import namedtuple
from . import OpponentModel

Issue = namedtuple("Issue", "name")

class Content(dict):
    def get(self, name):
        return super().get(Issue(name))

class Bid:
    def __init__(self, content, utility=-1):
        self.content, self.utility = Content(content), utility
    def copy(self):
        return Bid(self.content, self.utility)
    def __repr__(self):
        return " ".join(self.content.values())

class Preference:
    def __init__(self, path):
        self.profile_json_path = path
        self.data = json.load(open(path))
        self.issues = [Issue(name) for name in self.data["issueWeights"]]
        rows = itertools.product(*self.data["issues"].values())
        self.bids = [Bid(zip(self.issues, row)) for row in rows]
        for bid in self.bids:
            bid.utility = sum(self.data["issueWeights"][i.name] * self.data["issues"][i.name][v] for i, v in bid.content.items())
        self.bids.sort(key=lambda bid: -bid.utility)

class Action:
    def __init__(self, bid):
        self.bid = bid

class Offer(Action): pass
class Accept(Offer): pass

class AbstractAgent:
    def __init__(self, preference, session_time, estimators):
        self.preference, self.session_time, self.estimators = preference, session_time, estimators
`;

const MODELS = `
class AbstractOpponentModel:
    def __init__(self, reference): pass

class Frequency(AbstractOpponentModel): pass
`;

/** `Plain` offers its best bid, and logs its calls in the file `said`. The others each change something of that. */
const AGENTS = `
import json, os, random
import nenv

def say(*words):
    print(*words)
    with open(os.path.join(os.path.dirname(__file__), "said"), "a") as log:
        print(json.dumps(words, default=repr), file=log)

class Plain(nenv.AbstractAgent):
    def initiate(self, opponent_name):
        say("initiate", opponent_name, self.session_time)
    def receive_bid(self, bid, t):
        self.heard = bid
        say("receive_bid", bid, t)
    def act(self, t):
        say("act", t)
        return self.choose(t)
    def choose(self, t):
        return nenv.Offer(self.preference.bids[0])
    def terminate(self, is_accept, opponent_name, t):
        say("terminate", is_accept, opponent_name, t)

class Yielding(Plain):
    def choose(self, t):
        return nenv.Accept(self.heard) if t >= 0.5 else super().choose(t)

class Touring(Plain):
    def choose(self, t):
        return nenv.Offer(self.preference.bids.pop(0))

class Vandal(Plain):
    def initiate(self, opponent_name):
        say(self.preference.bids, self.preference.data, json.load(open(self.preference.profile_json_path)))
        self.preference.bids.reverse()
        self.preference.bids[0].content.update(self.preference.bids[1].content)
        self.preference.data["reservationValue"] = 1
        os.remove(self.preference.profile_json_path)

class Random(Plain):
    def choose(self, t):
        return nenv.Offer(random.choice([random, random.Random()]).choice(self.preference.bids))

class Learner(Plain):
    def initiate(self, opponent_name):
        say(os.path.exists("seen"), os.getcwd())
    def terminate(self, is_accept, opponent_name, t):
        open("seen", "w").close()

class Tuned(Plain):
    def __init__(self, preference, session_time, estimators, e=1):
        super().__init__(preference, session_time, estimators)
        say(e, [type(model).__name__ for model in estimators])

class Hasty(Plain):
    def choose(self, t):
        return nenv.Accept(self.preference.bids[0])

class Silent(Plain):
    def choose(self, t): pass

class Inventive(Plain):
    def choose(self, t):
        return nenv.Offer(nenv.Bid({self.preference.issues[0]: "free"}))

class Failing(Plain):
    def choose(self, t):
        return 1 / 0

class Stranger: pass
`;

/** A folder that holds a stand-in for NegoLog, and the module `mine` of agents. */
export function standIn() {
  const files = { 'nenv/__init__.py': NENV, 'nenv/OpponentModel.py': MODELS, 'mine.py': AGENTS };
  return path.dirname(tempFiles(files)('mine.py'));
}
