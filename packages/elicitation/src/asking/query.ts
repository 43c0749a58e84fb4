import type { Outcome } from '@counteroffer/core';
import { checkNumber, checkOptions, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';

/** Something that costs more than the user's fee. */
export interface Priced {
  /** Default: 0. */
  readonly cost?: number;
}

/** 'The utility is from `min` to `max`', both included. An end that is left out is open. */
export interface RangeAnswer extends Priced {
  readonly min?: number;
  readonly max?: number;
}

/** An answer about order. It changes no belief, and beliefs do not give its probability. */
export interface OrderAnswer extends Priced {
  /** For the expected charge. Default: an equal share of what the other answers leave. */
  readonly probability?: number;
}

export const RELATIONS = ['>', '>=', '=', '<=', '<'] as const;

/** In which range does an outcome's utility lie? */
export interface RangeQuery<O extends Outcome = Outcome> extends Priced {
  readonly kind: 'range';
  readonly outcome: O;
  readonly answers: readonly RangeAnswer[];
}

/** What exactly is an outcome worth? */
export interface ValueQuery<O extends Outcome = Outcome> extends Priced {
  readonly kind: 'value';
  readonly outcome: O;
}

/** How does the first outcome's utility compare with the second's? */
export interface ComparisonQuery<O extends Outcome = Outcome> extends Priced {
  readonly kind: 'comparison';
  readonly first: O;
  readonly second: O;
  readonly answers: readonly (OrderAnswer & { readonly relation: (typeof RELATIONS)[number] })[];
}

/** Which ranking is right? Each lists outcomes from best to worst, and allows ties. */
export interface RankingQuery<O extends Outcome = Outcome> extends Priced {
  readonly kind: 'ranking';
  readonly answers: readonly (OrderAnswer & { readonly ranking: readonly O[] })[];
}

/** A question for a user, as plain data. It is about undiscounted utilities. */
export type Query<O extends Outcome = Outcome> = RangeQuery<O> | ValueQuery<O> | ComparisonQuery<O> | RankingQuery<O>;

/** The position of the chosen answer, or the utility for a 'value' query; `null` is no answer. */
export type Reply = number | null;

/** A query that was put to the user, and what came of it. */
export interface Question<O extends Outcome = Outcome> {
  /** The step of the negotiation; 0 outside one. */
  readonly step: number;
  readonly query: Query<O>;
  readonly reply: Reply;
  /** The user's fee, plus the costs of the query and of the answer. */
  readonly charge: number;
}

/** The query whose answers are the ranges below, between and above some rising cuts. */
export function rangeQuery<O extends Outcome>(
  outcome: O,
  cuts: readonly number[],
  options: Priced = {},
): RangeQuery<O> {
  checkStrayOptions('rangeQuery', arguments, 3);
  checkOptions('rangeQuery', options, ['cost']);
  if (!Array.isArray(cuts) || cuts.length === 0) throw invalidOption('rangeQuery: the cuts', 'a list of numbers', cuts);
  for (const [at, cut] of cuts.entries()) checkNumber(`rangeQuery: cut ${at}`, cut, { above: cuts[at - 1] });
  const answers = [{ max: cuts[0] }, ...cuts.slice(1).map((max, at) => ({ min: cuts[at], max })), { min: cuts.at(-1) }];
  return { kind: 'range', outcome, answers, ...options };
}

/** The cost of a query's answer, if it has one. */
export function answerCost(query: Query, reply: Reply): number {
  return query.kind === 'value' || reply === null ? 0 : (query.answers[reply]!.cost ?? 0);
}

/** One claim of an answer about order: `better` is worth at least as much as `worse`, or more if it is strict. */
export interface Preference<O extends Outcome> {
  readonly better: O;
  readonly worse: O;
  readonly isStrict: boolean;
}

/** All that an answer about order claims. */
export function preferencesOf<O extends Outcome>(
  query: ComparisonQuery<O> | RankingQuery<O>,
  position: number,
): Preference<O>[] {
  if (query.kind === 'ranking') {
    const { ranking } = query.answers[position]!;
    return ranking.slice(1).map((worse, at) => ({ better: ranking[at]!, worse, isStrict: false }));
  }
  const { relation } = query.answers[position]!;
  const isStrict = !relation.includes('=');
  const forward = { better: query.first, worse: query.second, isStrict };
  const backward = { better: query.second, worse: query.first, isStrict };
  return relation === '=' ? [forward, backward] : [relation.includes('>') ? forward : backward];
}
