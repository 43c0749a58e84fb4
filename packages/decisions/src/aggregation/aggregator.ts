import { CounterofferError } from '@counteroffer/core';
import {
  checkNumber,
  checkOptions,
  checkStrayOptions,
  invalidOption,
  isRecord,
  show,
  showList,
} from '@counteroffer/core/internal';
import type { Field } from '@counteroffer/files';
import { readCode } from '../code-field.ts';
import { orNull } from '../numbers.ts';
import { combiner } from './combiner.ts';
import { readParts, readRule } from './read-rule.ts';
import type { AggregationRule, Combine } from './rule.ts';

/** The part that each named score plays in an `aggregator`. */
export interface AggregatorOptions<Name extends string> {
  /** For every main score. Except under the multiplicative rule, only their ratios matter. Default: equal weights. */
  readonly weights?: { readonly [Key in Name]?: number };
  /** Under bonusMalus, the scores that count only if they are above the base, with their weights beside its 1. */
  readonly bonus?: { readonly [Key in Name]?: number };
  /** Under bonusMalus, the scores that count only if they are below the base. */
  readonly malus?: { readonly [Key in Name]?: number };
}

/** Joins named scores. Those that are `null` are left out, and with nothing left the result is `null`. */
export interface Aggregator<Name extends string = never> {
  (scores: Scores<Name, number>): number;
  (scores: Scores<Name, number | null>): number | null;
}

type Scores<Name extends string, Score> = Readonly<Record<Name, Score> & Record<string, Score>>;

const ROLES = ['weights', 'bonus', 'malus'] as const;

const numberAt = (field: Field) => field.number();

/** An aggregation rule as a function of named scores, such as `nonlinearAggregation` takes. */
export function aggregator<Name extends string = never>(
  rule: AggregationRule,
  options?: AggregatorOptions<Name>,
): Aggregator<NoInfer<Name>>;
export function aggregator(rule: AggregationRule, options: AggregatorOptions<string> = {}): unknown {
  checkStrayOptions('aggregator', arguments, 2);
  checkOptions('aggregator', options, ROLES);
  const named = [...new Set(ROLES.flatMap((role) => Object.keys(options[role] ?? {})))];
  const data = { rule, ...options };

  const build = (names: readonly string[]): Combine =>
    readCode('aggregator', { ...data, scores: Object.fromEntries(names.map((name) => [name, 0])) }, (root) => {
      const read = readRule(root.get('rule'), numberAt);
      const fields = names.map((name) => {
        const [weight, bonus, malus] = ROLES.map((role) => root.find(role)?.find(name));
        return { owner: root.get('scores').get(name), weight, bonus, malus };
      });
      return combiner(read, readParts(root.find('weights') ?? root.get('scores'), read, fields, numberAt));
    });

  // Without weights, the first call shows what the scores are called. Until then, a stand-in lets the rest be checked.
  let names = options.weights ? named : undefined;
  let combine = build(names ?? [...named, 'any other']);

  return (scores: Readonly<Record<string, number | null>>) => {
    if (!isRecord(scores)) throw invalidOption('An aggregator: the scores', 'a record of numbers', scores);
    const given = Object.keys(scores);
    if (given.length !== names?.length || !names.every((name) => Object.hasOwn(scores, name))) {
      if (options.weights || !named.every((name) => Object.hasOwn(scores, name))) {
        const problem = `An aggregator for ${showList(named)} was given scores for ${showList(given)}.`;
        throw new CounterofferError('invalid-ufun', problem);
      }
      [names, combine] = [given, build(given)];
    }
    return orNull(combine(names.map((name) => scoreOf(name, scores[name]))));
  };
}

function scoreOf(name: string, score: unknown): number {
  if (score === null) return Number.NaN;
  return Number.isFinite(score) ? (score as number) : checkNumber(`The score ${show(name)}`, score);
}
