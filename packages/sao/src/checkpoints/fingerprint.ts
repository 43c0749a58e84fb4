import { createRng, type Outcome } from '@counteroffer/core';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { ConstrainedSpace } from '@counteroffer/outcomes/internal';
import type { Ufun } from '@counteroffer/preferences';
import type { CheckedRules, Seat } from '../mechanism/settings.ts';
import type { Facts } from './checkpoint.ts';

/** Ufuns are closures, so they are known by what they give: on all outcomes up to this many, or on as many draws. */
const PROBES = 4096;
const SOME_TIME = { step: 3, relativeTime: 0.37, elapsed: 1.9 };

const known = new WeakMap<object, string>();

export function factsOfRules({ seed, annotation, showNames, ...rules }: CheckedRules): Facts {
  const facts = { ...withoutInfinity(rules), seed: String(seed), annotation: annotation ?? null };
  // Checkpoints of release 1.0.0 do not know this rule.
  return showNames ? { ...facts, showNames } : facts;
}

export function factsOfSeat<O extends Outcome>(seat: Seat<O>): Facts {
  const { strategy, ufun, nSteps, timeLimit, turnTimeLimit, annotation = null } = seat;
  const limits = withoutInfinity({ nSteps, timeLimit, turnTimeLimit });
  return { strategy: strategy.name ?? null, ufun: fingerprintOfUfun(ufun), ...limits, annotation };
}

export function fingerprintOfSpace(space: OutcomeSpace): string {
  return remembered(space, () => [
    space.issues.map((issue) => [issue.name, issue.kind, issue.min, issue.max, 'values' in issue && issue.values]),
    probesOf(space).map((outcome) => Object.values(outcome).map(rounded)),
  ]);
}

function fingerprintOfUfun<O extends Outcome>(ufun: Ufun<O>): string {
  return remembered(ufun, () => {
    const outcomes = [null, ...probesOf(ufun.space)];
    return [undefined, SOME_TIME].map((time) => outcomes.map((outcome) => utilityOf(ufun, outcome, time)));
  });
}

function utilityOf<O extends Outcome>(ufun: Ufun<O>, outcome: O | null, time: typeof SOME_TIME | undefined): unknown {
  try {
    return rounded(ufun.evaluate(outcome, time));
  } catch {
    // A ufun may be defined only on the outcomes that come up.
    return null;
  }
}

function probesOf<O extends Outcome>(space: OutcomeSpace<O>): O[] {
  if ((space instanceof ConstrainedSpace ? space.base : space).cardinality <= PROBES) return [...space];
  const rng = createRng('fingerprint');
  return Array.from({ length: PROBES }, () => space.random(rng));
}

/** Engines differ in the last digits of powers and logarithms. */
function rounded(value: unknown): unknown {
  return typeof value === 'number' ? value.toPrecision(10) : value;
}

function remembered(owner: object, describe: () => unknown): string {
  const fingerprint = known.get(owner) ?? hash(JSON.stringify(describe()));
  known.set(owner, fingerprint);
  return fingerprint;
}

/** Two 32-bit multiplicative hashes. They catch mistakes, not forgery. */
function hash(text: string): string {
  let [first, second] = [0x811c9dc5, 0x9e3779b9];
  for (let at = 0; at < text.length; at++) {
    first = Math.imul(first ^ text.charCodeAt(at), 0x01000193);
    second = Math.imul(second ^ text.charCodeAt(at), 0x5bd1e995);
    second ^= second >>> 15;
  }
  return [first, second].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}

/** JSON has no infinity, so `null` stands for no limit. */
function withoutInfinity(facts: Facts): Facts {
  return Object.fromEntries(Object.entries(facts).map(([name, fact]) => [name, fact === Infinity ? null : fact]));
}
