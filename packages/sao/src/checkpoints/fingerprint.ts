import { createRng, type Outcome } from '@counteroffer/core';
import { type Rounding, rounded, roundingsOf } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { isList } from '@counteroffer/outcomes/internal';
import { invert, type Ufun } from '@counteroffer/preferences';
import type { CheckedRules, Seat } from '../mechanism/settings.ts';
import type { Facts } from './checkpoint.ts';

/** Ufuns are closures, so they are known by what they give: on all outcomes up to this many, or on as many draws. */
const PROBES = 4096;
const SOME_TIME = { step: 3, relativeTime: 0.37, elapsed: 1.9 };
/** Where engines differ in powers, they do for one argument in ten. */
const ARITHMETIC_PROBES = 200;

/** Checkpoints of release 1.0.0 do not know these rules, so each is left out while it is off. */
export const LATER_RULES: Facts = { showNames: false, showUfuns: false, scoreEstimates: false, hiddenTimeLimit: null };

type Rows = readonly (readonly unknown[])[];

const known = new WeakMap<object, string>();

export function factsOfRules({ seed, annotation, ...rules }: CheckedRules): Facts {
  const known = Object.entries(withoutInfinity(rules)).filter(([name, rule]) => rule !== LATER_RULES[name]);
  return { ...Object.fromEntries(known), seed: String(seed), annotation: annotation ?? null };
}

export function factsOfSeat<O extends Outcome>(seat: Seat<O>): Facts {
  const { strategy, ufun, nSteps, timeLimit, turnTimeLimit, annotation = null } = seat;
  const limits = withoutInfinity({ nSteps, timeLimit, turnTimeLimit });
  const attached = ufun.attachment && { inverter: invert(ufun).name };
  return { strategy: strategy.name ?? null, ufun: fingerprintOfUfun(ufun), ...attached, ...limits, annotation };
}

export function fingerprintOfSpace(space: OutcomeSpace): string {
  return remembered(space, () => hashOfSpace(space, valuesOf(space), rounded));
}

export function fingerprintOfUfun<O extends Outcome>(ufun: Ufun<O>): string {
  return remembered(ufun, () => hash(roundedRows(utilitiesOf(ufun), rounded)));
}

/** Whether that is the space's fingerprint, on this engine or another. */
export function fitsSpace(saved: unknown, space: OutcomeSpace): boolean {
  return saved === fingerprintOfSpace(space) || fits(saved, valuesOf(space), (...all) => hashOfSpace(space, ...all));
}

/** As `fitsSpace`. */
export function fitsUfun<O extends Outcome>(saved: unknown, ufun: Ufun<O>): boolean {
  return saved === fingerprintOfUfun(ufun) || fits(saved, utilitiesOf(ufun), (...all) => hash(roundedRows(...all)));
}

/** Equal on engines whose arithmetic is the same to the last digit. */
export function fingerprintOfArithmetic(): string {
  const { pow, exp, expm1, log, log1p, cos, hypot } = Math;
  return remembered(Math, () => {
    const rng = createRng('arithmetic');
    const draws = Array.from({ length: ARITHMETIC_PROBES }, () => [rng.next(), rng.uniform(0, 8)] as const);
    return hash(draws.map(([x, y]) => [pow(x, y), exp(y), expm1(x), log(x), log1p(x), cos(y), hypot(x, y)]));
  });
}

function fits(saved: unknown, rows: Rows, hashOf: (rows: Rows, round: Rounding) => string): boolean {
  for (const round of roundingsOf(rows.flat())) if (hashOf(rows, round) === saved) return true;
  return false;
}

function hashOfSpace({ issues }: OutcomeSpace, values: Rows, round: Rounding): string {
  return hash([
    issues.map((issue) => [
      issue.name,
      issue.kind,
      issue.min,
      issue.max,
      issue.step ?? (isList(issue) && issue.values),
    ]),
    roundedRows(values, round),
  ]);
}

function valuesOf(space: OutcomeSpace): Rows {
  return probesOf(space).map((outcome) => Object.values(outcome));
}

function utilitiesOf<O extends Outcome>(ufun: Ufun<O>): Rows {
  const outcomes = [null, ...probesOf(ufun.space)];
  return [undefined, SOME_TIME].map((time) => outcomes.map((outcome) => utilityOf(ufun, outcome, time)));
}

function utilityOf<O extends Outcome>(ufun: Ufun<O>, outcome: O | null, time: typeof SOME_TIME | undefined): unknown {
  try {
    return ufun.evaluate(outcome, time);
  } catch {
    // A ufun may be defined only on the outcomes that come up.
    return null;
  }
}

function probesOf<O extends Outcome>(space: OutcomeSpace<O>): O[] {
  if (space.base.cardinality <= PROBES) return [...space];
  const rng = createRng('fingerprint');
  return Array.from({ length: PROBES }, () => space.random(rng));
}

function roundedRows(rows: Rows, round: Rounding): Rows {
  return rows.map((row) => row.map(round));
}

function remembered(owner: object, make: () => string): string {
  const fingerprint = known.get(owner) ?? make();
  known.set(owner, fingerprint);
  return fingerprint;
}

/** Two 32-bit multiplicative hashes. They catch mistakes, not forgery. */
function hash(data: unknown): string {
  const text = JSON.stringify(data);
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
