import type { CounterofferError, ErrorCode, Value } from '@counteroffer/core';
import { didYouMean, parseDecimal, show, showList } from '@counteroffer/core/internal';
import { type DataEntry, type DataNode, isDataMap } from './data-node.ts';
import { fileError, numberMend, type Place } from './file-error.ts';

type Pair = readonly [key: Field, value: Field];

/** A map of so few keys is read again each time, since a `Map` for each row of a long table would fill a small heap. */
const MOST_REREAD = 8;

/** A place in JSON or YAML data. Its methods give what stands there, or an error with the file, line and path. */
export class Field implements Place {
  readonly file: string;
  readonly line: number | undefined;
  readonly #node: DataNode;
  readonly #parent: Field | undefined;
  readonly #step: string | number;
  #fields: Map<string, Field> | undefined;

  constructor(file: string, node: DataNode, parent?: Field, step: string | number = '', line = node.line) {
    this.file = file;
    this.line = line;
    this.#node = node;
    this.#parent = parent;
    this.#step = step;
  }

  get isMap(): boolean {
    return isDataMap(this.#node.value);
  }

  get isList(): boolean {
    return Array.isArray(this.#node.value);
  }

  /** What stands here, unless it is a list or a map. */
  get scalar(): Value | undefined {
    return typeof this.#node.value === 'object' ? undefined : this.#node.value;
  }

  /** An error whose message goes on from this field's path. */
  error(problem: string, code?: ErrorCode): CounterofferError {
    return fileError(this, `${this.#path() || 'the top level'} ${problem}`, code);
  }

  mustBe(expected: string, mend = ''): CounterofferError {
    const { value } = this.#node;
    const found = this.isMap ? 'a map' : this.isList ? 'a list' : value === null ? 'empty' : show(value);
    return this.error(`must be ${expected}, but is ${found}.${mend}`);
  }

  /** A map's keys and values in file order, for keys that need not be text. */
  pairs(): Pair[] {
    return this.#entries().map((entry, at) => this.#pairOf(entry, at));
  }

  /** A map's values by the text of their keys, in file order. */
  fields(): ReadonlyMap<string, Field> {
    if (this.#fields) return this.#fields;
    const fields = new Map<string, Field>();
    for (const [at, entry] of this.#entries().entries()) {
      const [key, field] = this.#pairOf(entry, at);
      const name = String(key.value());
      if (fields.has(name)) throw field.error('is set twice.');
      fields.set(name, field);
    }
    if (fields.size > MOST_REREAD) this.#fields = fields;
    return fields;
  }

  /** A map's value for a key, unless it is missing or null. A key with nothing after it is a slip, and does count. */
  find(key: string): Field | undefined {
    const field = this.fields().get(key);
    return field && (field.#node.value !== null || field.#node.spelling === '') ? field : undefined;
  }

  get(key: string): Field {
    const field = this.fields().get(key);
    if (field) return field;
    throw this.error(`has no ${show(key)}.`);
  }

  /** Refuses any other key, so that a misspelt one is never ignored. */
  only(keys: readonly string[]): this {
    const known = new Set(keys);
    for (const [name, field] of this.fields()) {
      if (known.has(name)) continue;
      throw field.error(`is not known here. The keys are ${showList(keys)}.${didYouMean(name, keys)}`);
    }
    return this;
  }

  items(): Field[] {
    return this.mapItems((item) => item);
  }

  /** What `read` makes of each item of a list, whose fields are not all held at once. */
  mapItems<T>(read: (item: Field) => T): T[] {
    const { value } = this.#node;
    if (!Array.isArray(value)) throw this.mustBe('a list');
    return value.map((item, at) => read(new Field(this.file, item, this, at)));
  }

  pair(expected: string): [Field, Field] {
    const items = this.isList ? this.items() : [];
    if (items.length !== 2) throw this.error(`must be a list of two: ${expected}.`);
    return items as [Field, Field];
  }

  /** Text. A name such as `2024` needs no quotes in YAML. */
  text(): string {
    const { value, spelling } = this.#node;
    if (typeof value === 'string') return value;
    if (spelling && value !== null) return spelling;
    throw this.mustBe('text');
  }

  /** A value that an issue could take. */
  value(): Value {
    const { scalar } = this;
    if (scalar !== undefined && (typeof scalar !== 'number' || Number.isFinite(scalar))) return scalar;
    throw this.mustBe('text, a finite number, true or false');
  }

  number(): number {
    const { value, spelling } = this.#node;
    // Where only a number makes sense, `1e-05` is one in any version of YAML.
    const number = typeof value === 'string' && spelling ? parseDecimal(spelling) : value;
    if (typeof number === 'number' && Number.isFinite(number)) return number;
    throw this.mustBe('a finite number', typeof value === 'string' ? numberMend(value) : '');
  }

  /** A number that may be infinite, which strict JSON has to put in quotes. */
  extendedNumber(): number {
    return /^-?Infinity$/.test(String(this.scalar)) ? Number(this.scalar) : this.number();
  }

  boolean(): boolean {
    if (typeof this.scalar !== 'boolean') throw this.mustBe('true or false');
    return this.scalar;
  }

  choice<const T extends string>(choices: readonly T[]): T {
    if (!choices.includes(this.scalar as T)) throw this.mustBe(`one of ${showList(choices)}`);
    return this.scalar as T;
  }

  #entries(): readonly DataEntry[] {
    const { value } = this.#node;
    if (!isDataMap(value)) throw this.mustBe('a map');
    return value.entries;
  }

  #pairOf([key, item]: DataEntry, at: number): Pair {
    const step = typeof key.value === 'object' ? at : String(key.value);
    return [new Field(this.file, key, this, step), new Field(this.file, item, this, step, key.line)];
  }

  #path(): string {
    if (!this.#parent) return '';
    const before = this.#parent.#path();
    if (typeof this.#step === 'number' || !/^[a-z_]\w{0,60}$/i.test(this.#step))
      return `${before}[${show(this.#step)}]`;
    return before ? `${before}.${this.#step}` : this.#step;
  }
}
