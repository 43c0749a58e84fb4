import { CounterofferError } from '@counteroffer/core';
import {
  checkNumber,
  checkOptions,
  checkStrayOptions,
  invalidOption,
  isRecord,
  show,
} from '@counteroffer/core/internal';
import type { Field } from '@counteroffer/files';
import { asCallersFault, type FunctionAt, readCode } from '../code-field.ts';
import { didYouMean } from '../names.ts';
import { orNull } from '../numbers.ts';
import type { HierarchyDefinition, NodeDefinition, Parameters, Row } from './definition.ts';
import { attributesBelow, type Node, sketchOf } from './node.ts';
import { readNodes } from './read-nodes.ts';
import type { NodeSketch } from './sketch.ts';
import { TableRun } from './table-run.ts';

/** A node and those below it, as plain data. The branches of a conditional or first-available node are left out. */
export interface Outline {
  readonly name: string;
  readonly kind: NodeDefinition['kind'];
  /** Whether its results include an attitude to risk. */
  readonly utility: boolean;
  readonly required: boolean;
  /** What an end node reads. */
  readonly attributes: readonly string[];
  readonly children: readonly Outline[];
}

/** What one call of `hierarchy.evaluate` may change. */
export interface EvaluateOptions {
  /** Overrides for this evaluation only. A name that the hierarchy lacks is passed over with a warning. */
  readonly parameters?: Parameters;
}

/** A hierarchy's results for a table of rows. `null` is a missing value. */
export interface Evaluation {
  /** For each node, its result in each row. */
  readonly values: Readonly<Record<string, readonly (number | null)[]>>;
  /** Absent attributes, values that no node could score, results outside 0 to 1, and unknown parameters. */
  readonly warnings: readonly string[];
}

/** Objectives, from the overall one down to those that score attributes. It is immutable. */
export class Hierarchy {
  /** The root and the nodes below it. */
  readonly outline: Outline;
  /** The names of the nodes in the outline: parents first, depth first. */
  readonly names: readonly string[];
  /** What the end nodes read: the columns that a table needs. */
  readonly attributes: readonly string[];
  /** The present value of each named number. */
  readonly parameters: Parameters;
  /** @internal */
  readonly nodes: readonly Node[];
  /** @internal */
  readonly source: Field;
  /** @internal */
  readonly functionAt: FunctionAt;

  /** @internal */
  constructor(source: Field, functionAt: FunctionAt, overrides: Parameters = {}) {
    const defaults = [...(source.find('parameters')?.fields() ?? [])].map(([name, field]) => [name, field.number()]);
    this.parameters = Object.freeze({ ...Object.fromEntries(defaults), ...overrides });
    this.source = source;
    this.functionAt = functionAt;
    this.nodes = readNodes(source.get('root'), this.parameters, functionAt);
    this.outline = outlineOf(this.nodes[0]!);
    this.names = Object.freeze(namesIn(this.outline));
    this.attributes = Object.freeze(attributesBelow(this.nodes[0]!));
    Object.freeze(this);
  }

  /** The same hierarchy with other values for some of its parameters. */
  with(parameters: Parameters): Hierarchy {
    checkStrayOptions('with', arguments, 1);
    const [problem] = this.#unknown(parameters);
    if (problem) throw new CounterofferError('invalid-option', problem);
    if (Object.keys(parameters).length === 0) return this;
    for (const [name, value] of Object.entries(parameters)) checkNumber(`The parameter ${show(name)}`, value);
    return asCallersFault(() => new Hierarchy(this.source, this.functionAt, { ...this.parameters, ...parameters }));
  }

  /** Every node's result for every row. A missing value is no error: a parent makes do with its other children. */
  evaluate(rows: readonly Row[], options: EvaluateOptions = {}): Evaluation {
    checkStrayOptions('evaluate', arguments, 2);
    checkOptions('evaluate', options, ['parameters']);
    const { parameters = {} } = options;
    const unknown = this.#unknown(parameters);
    const known = Object.entries(parameters).filter(([name]) => Object.hasOwn(this.parameters, name));
    const { nodes } = known.length > 0 ? this.with(Object.fromEntries(known)) : this;
    const { columns, warnings } = new TableRun(nodes[0]!, rows);
    const slots = new Map(nodes.map(({ name, slot }) => [name, slot]));
    const values = this.names.map((name) => {
      const column = columns[slots.get(name)!]!;
      return [name, rows.map((_, row) => orNull(column[row]!))];
    });
    return { values: Object.fromEntries(values), warnings: [...unknown, ...warnings] };
  }

  /** How a node scores, as data for `plotNode`. */
  sketch(name: string): NodeSketch {
    checkStrayOptions('sketch', arguments, 1);
    const node = this.nodes.find((candidate) => candidate.name === name);
    if (node) return sketchOf(node);
    const hint = didYouMean(String(name), this.names);
    throw new CounterofferError('invalid-option', `The hierarchy has no node ${show(name)}.${hint}`);
  }

  #unknown(parameters: Parameters): string[] {
    if (!isRecord(parameters)) throw invalidOption('The parameters', 'a record of numbers', parameters);
    const known = Object.keys(this.parameters);
    return Object.keys(parameters)
      .filter((name) => !known.includes(name))
      .map((name) => `The hierarchy has no parameter ${show(name)}.${didYouMean(name, known)}`);
  }
}

/** Builds an objective hierarchy, after Keeney and Raiffa, and Reichert, Schuwirth and Langhans. */
export function hierarchy(definition: HierarchyDefinition): Hierarchy {
  checkStrayOptions('hierarchy', arguments, 1);
  return readCode('hierarchy', definition, (root, functionAt) => new Hierarchy(root.only(KEYS), functionAt));
}

export const KEYS = ['parameters', 'root'];

export function checkHierarchy(owner: string, given: unknown): void {
  if (!(given instanceof Hierarchy)) throw invalidOption(`${owner}: the hierarchy`, 'a hierarchy', given);
}

function outlineOf(node: Node): Outline {
  const { name, kind, utility, required, isEnd, inputs } = node;
  const attributes = Object.freeze(isEnd ? attributesBelow(node) : []);
  const children = Object.freeze(isEnd ? [] : inputs.map(outlineOf));
  return Object.freeze({ name, kind, utility, required, attributes, children });
}

function namesIn({ name, children }: Outline): string[] {
  return [name, ...children.flatMap(namesIn)];
}
