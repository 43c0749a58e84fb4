import { limits } from '@counteroffer/core';
import { showCount, showList } from '@counteroffer/core/internal';
import { type Field, fileError } from '@counteroffer/files';
import type { NamedIssue, OutcomeSpace } from '@counteroffer/outcomes';
import { constant, linearAdditive, type Ufun, weightedSum } from '@counteroffer/preferences';
import { checkScoreCount } from '../reading/check-scores.ts';
import { byName, perIssue } from '../reading/issue-fields.ts';
import { level, type Score } from './read-value-function.ts';

/** What a ufun of a NegMAS file is read against: the scenario's space, and the order in which the file takes its issues. */
export class Scope {
  readonly space: OutcomeSpace;
  /** NegMAS refers to an issue by its position in this list. */
  readonly issues: readonly NamedIssue[];
  /** How many additive parts the file has asked for. */
  readonly #built: { readonly file: string; count: number };

  constructor(space: OutcomeSpace, built: { readonly file: string; count: number }, issues = space.issues) {
    this.space = space;
    this.issues = issues;
    this.#built = built;
  }

  reordered(names: readonly string[]): Scope {
    return new Scope(
      this.space,
      this.#built,
      names.map((name) => this.space.issue(name)),
    );
  }

  /** A list in the file's order or a map by issue name, as entries in the order of the space. */
  entries(field: Field, what: string): Field[] {
    if (field.isMap) return perIssue(field, this.space, what);
    const items = field.items();
    const names = this.issues.map(({ name }) => name);
    if (items.length !== names.length) {
      throw field.error(`must have one ${what} for each of the issues ${showList(names)}, but has ${items.length}.`);
    }
    const itemOf = new Map(names.map((name, at) => [name, items[at]!]));
    return this.space.issues.map(({ name }) => itemOf.get(name)!);
  }

  /** The issue with this position or, failing that, this name. */
  findIssue(key: Field): NamedIssue | undefined {
    const text = String(key.value());
    return (/^\d+$/.test(text) && this.issues[Number(text)]) || this.issues.find(({ name }) => name === text);
  }

  issue(key: Field): NamedIssue {
    const issue = this.findIssue(key);
    if (issue) return issue;
    throw key.mustBe(`the position, from 0, of one of the issues ${showList(this.issues.map(({ name }) => name))}`);
  }

  /** `bias + Σ weight · score`, with scores and weights in the order of the space. */
  additive(scores: readonly Score[], weights?: readonly number[], bias?: number): Ufun {
    const { space } = this;
    // A sum of formulas is no formula, so each part goes into a ufun of its own, and stays data.
    const layer = (depth: number, layerBias?: number) => {
      this.#countPart();
      const parts = space.issues.map((issue, at) => scores[at]![depth] ?? { weight: 0, value: level(issue, 0) });
      return linearAdditive(space, {
        values: byName(
          space,
          parts.map(({ value }) => value),
        ),
        weights: byName(
          space,
          parts.map(({ weight }, at) => weight * (weights?.[at] ?? 1)),
        ),
        bias: layerBias,
      });
    };
    const length = scores.reduce((most, score) => Math.max(most, score.length), 1);
    if (length === 1) return layer(0, bias);
    return weightedSum(
      Array.from({ length }, (_, depth) => layer(depth)),
      { bias },
    );
  }

  /** A ufun that heeds one issue. */
  onIssue(issue: NamedIssue, score: Score): Ufun {
    return this.additive(this.space.issues.map(({ name }) => (name === issue.name ? score : [])));
  }

  /** `bias + Σ weight · ufun`, with no reserved value. */
  sum(ufuns: readonly Ufun[], weights: readonly number[] | undefined, bias: number): Ufun {
    if (ufuns.length > 0) return weightedSum(ufuns, { weights, bias, reservedValue: -Infinity });
    this.#countPart();
    return constant(this.space, { utility: bias });
  }

  /** Each part scores every issue, so a small file of many parts could fill the memory. */
  #countPart(): void {
    const count = ++this.#built.count;
    checkScoreCount(this.space, count, this.#built.file);
    if (count * this.issues.length <= limits.fileNodes) return;
    throw fileError(this.#built, `its parts would have more than ${showCount(limits.fileNodes)} terms.`, 'too-large');
  }
}
