import { categorical, continuous, integer, ordered, outcomeSpace } from '@counteroffer/outcomes';
import {
  affineValue,
  hyperRectangles,
  linearAdditive,
  mapping,
  nonlinearCombination,
  quadraticValue,
  triangularValue,
  ufunFromDefinition,
  weightedSum,
} from '@counteroffer/preferences';
import { tempFiles } from '../../../tournaments/src/files.fixtures.ts';
import { foreignAgent } from '../node/foreign-agent.ts';

/** As much of NegMAS's interface as its host uses. */
const STAND_IN = {
  'negmas/__init__.py': 'print("A platform may print as it loads")',
  'negmas/outcomes.py': `
import math
from types import SimpleNamespace

def make_issue(ends, name):
    return SimpleNamespace(cardinality=ends[1] - ends[0] + 1 if isinstance(ends[0], int) else math.inf)

def CategoricalIssue(values, name):
    return SimpleNamespace(cardinality=len(values))

DiscreteCardinalIssue = DiscreteOrdinalIssue = CategoricalIssue

def make_os(issues, name):
    return SimpleNamespace(issues=issues, cardinality=math.prod(issue.cardinality for issue in issues))
`,
  'negmas/preferences.py': `
def LinearAdditiveUtilityFunction(scores, weights, bias, **_):
    scores = [getattr(score, "get", score) for score in scores]
    return lambda values: bias + sum(weight * score(it) for weight, score, it in zip(weights, scores, values))

def MappingUtilityFunction(mapping, **_):
    return getattr(mapping, "get", mapping)

def AffineFun(slope, bias):
    return lambda value: slope * value + bias

def LambdaFun(function, **_):
    return function
`,
  'negmas/sao.py': `
import dataclasses, enum
from collections import namedtuple

ResponseType = enum.Enum("ResponseType", "ACCEPT_OFFER REJECT_OFFER END_NEGOTIATION NO_RESPONSE WAIT LEAVE")
SAOResponse = namedtuple("SAOResponse", "response outcome data", defaults=[None, None])

FIELDS = """started running step time relative_time broken timedout has_error agreement current_offer current_data
    current_proposer last_negotiator n_acceptances new_offers new_offerer_agents new_data"""
SAOState = dataclasses.make_dataclass("SAOState", [(name, object, None) for name in FIELDS.split()])
SAOState.__attrs_attrs__ = dataclasses.fields(SAOState)

class SAONegotiator:
    capabilities = {}
    private_info = property(lambda self: vars(self).get("_private_info", {}))
    def __init__(self, name=None, id=None):
        self.name, self.id = name, id
    def __call__(self, state): pass
    def _on_negotiation_start(self, state): pass
    def _on_negotiation_end(self, state): pass
    def on_round_start(self, **_): pass
    on_round_end = on_partner_proposal = on_partner_response = on_mechanism_error = on_round_start

class SAOMechanism:
    def __init__(self, **_):
        self.state, self.history, self.negotiator_ids = SAOState(time=0.0, n_acceptances=0), [], []
    def add(self, agent, preferences=None):
        self.negotiator_ids.append(agent.id)
        agent.nmi, agent.ufun = self, preferences
        return True
`,
};

const PREAMBLE = `import os, random, subprocess, sys
from negmas.sao import ResponseType, SAONegotiator, SAOResponse
def offer(data=None, values=(9,)):
    return SAOResponse(ResponseType.REJECT_OFFER, values, data)
`;

/** Source for a class whose every turn returns this expression. */
export const returning = (name, expression) => `
class ${name}(SAONegotiator):
    def __call__(self, state):
        return ${expression}
`;

/** Source for inverters of ufuns on one issue that runs from 0 to 10. */
export const INVERTERS = `
import time, weakref

class Scan:
    def __init__(self, ufun, above=0):
        self.ufun, self.above = ufun, above
    def init(self):
        self.sorted = sorted(((price,) for price in range(11)), key=self.ufun)
    def all(self, rng, normalized):
        assert normalized is False
        return [it for it in self.sorted if rng[0] <= self.ufun(it) - self.above <= rng[1]]
    def one_in(self, rng, normalized, fallback_to_best=True):
        return random.choice(self.all(rng, normalized) or [self.best() if fallback_to_best else None])
    def worst_in(self, rng, normalized):
        return next(iter(self.all(rng, normalized)), None)
    def best(self):
        return self.sorted[-1]

class Faulty(Scan):
    one_in = lambda self, rng, normalized: (float("nan"),)
    worst_in = lambda self, rng, normalized: 1 / 0
    best = lambda self: (1, 2)
    all = lambda self, rng, normalized: {1}

class Clocked:
    """Puts a clock of its own in the place of the host's."""
    now = 0
    def __init__(self, ufun):
        Clocked.now += 8
    def one_in(self, rng, normalized):
        Clocked.now += 0.25

if "OWN_PROCESS" in os.environ:
    sys.modules["__main__"].perf_counter = lambda: Clocked.now

class Counted(Scan):
    """Tells how many of its kind are alive, when it is asked for all that are worth -1."""
    alive = weakref.WeakSet()
    def init(self):
        self.alive.add(self)
        super().init()
    def all(self, rng, normalized):
        return [(len(self.alive),)] if rng == (-1, -1) else super().all(rng, normalized)

class Stuck:
    """Its best outcome is the id of a process that it starts, and that would run on."""
    def __init__(self, ufun, at_once=False):
        while at_once: time.sleep(1)
    one_in = worst_in = lambda self, rng, normalized: os._exit(3)
    def best(self):
        return (subprocess.Popen([sys.executable, "-c", "import time; time.sleep(100)"]).pid,)
`;

export const standInFiles = (source) => ({ ...STAND_IN, 'mine.py': PREAMBLE + source });

/** A folder with the stand-in, these files, and `source` in mine.py. Gives `agent`, from a name in that to a strategy. */
export function standIn(source, files = {}) {
  const file = tempFiles({ ...standInFiles(source), ...files });
  const agent = (name, options) =>
    foreignAgent(`negmas:${name.includes('.') ? name : `mine.${name}`}`, {
      cwd: file(''),
      python: process.env.PYTHON,
      ...options,
    });
  return { agent, file };
}

export const valuesOf = (space, outcome) => outcome && space.issues.map(({ name }) => outcome[name]);

const wide = outcomeSpace({
  share: continuous(1, 5),
  count: integer(0, 10 ** 6),
  größe: categorical(['大', true, 2]),
  rate: ordered([0.5, 1, 2]),
});
const label = (value) => String(value).length;
const sum = (share, options) =>
  linearAdditive(wide, {
    values: { share, count: affineValue({ slope: 1e-6, bias: 1 }), größe: label, rate: (rate) => -rate },
    weights: { share: 2, count: 1, größe: 0.5, rate: 1 },
    bias: -3,
    ...options,
  });
const line = sum(affineValue({ slope: -2, bias: 1 }), { reservedValue: -4 });
const curved = (value) => {
  const { terms, ...rest } = line.definition;
  return ufunFromDefinition(wide, { ...rest, terms: terms.with(0, { ...terms[0], value }) });
};
const regions = hyperRectangles(wide, {
  rectangles: [
    { bounds: { share: { max: 3 }, größe: { oneOf: [true, '大'] } }, utility: 2, weight: 3 },
    { bounds: { rate: { min: 1, max: 1 } }, utility: 1, pays: 'outside' },
    { aggregate: 'max', weight: 2, rectangles: [{ utility: 0.5 }, { bounds: { count: { min: 5e5 } }, utility: 1 }] },
  ],
  divisor: 4,
  cap: 2.1,
});
const grid = outcomeSpace({ a: integer(0, 4), b: integer(0, 4) });

/** One of each kind that reaches the host by a way of its own. */
export const UFUNS = {
  'straight lines': line,
  corners: sum(triangularValue({ start: 2, peak: 3, end: 4.5 })),
  'a cap': sum(affineValue({ slope: 1 }), { cap: 4 }),
  quadratic: sum(quadraticValue({ a2: -1, a1: 5, bias: 1 })),
  polynomial: curved({ kind: 'polynomial', coefficients: [1, -2, 0.5], bias: 1 }),
  power: curved({ kind: 'power', exponent: 1.5 }),
  exponential: curved({ kind: 'exponential', base: 2, rate: -0.5, bias: 1 }),
  logarithmic: curved({ kind: 'logarithmic', base: 3, rate: 2, scale: 4, bias: 1 }),
  sine: curved({ kind: 'sine', rate: 2, phase: 1, scale: 3, bias: 1 }),
  gaussian: curved({ kind: 'gaussian', mean: 2, deviation: 1.5, scale: 3, bias: 1 }),
  rectangles: regions,
  'a weighted sum': weightedSum([line, regions], { weights: [2, 3] }),
  'a product': nonlinearCombination([line, regions], { combine: 'product' }),
  'a table': mapping(grid, { utilities: ({ a, b }) => a * b }),
};
