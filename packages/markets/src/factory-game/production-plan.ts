import { checkBoolean, checkChoice, checkNumber, checkOptions } from '@counteroffer/core/internal';
import { checkList } from '../core/config-checks.ts';
import type { StateHolder } from '../core/state/state-store.ts';
import { type Range, WHOLE } from '../core/terms.ts';

/** A line on a day. */
export interface Slot {
  readonly day: number;
  readonly line: number;
}

/** Where to look for slots. */
export interface SlotOptions {
  /** A day or a range of days. Those that are past, or after the last, have no slots. Default: all. */
  readonly days?: number | Range;
  /** Default: any. */
  readonly line?: number;
  /** Counts commanded slots as free. Default: true. */
  readonly override?: boolean;
  /** The last or the first of the slots, by day and then line, or all of them. Default: 'latest'. */
  readonly method?: 'latest' | 'earliest' | 'all';
}

/** Where to schedule runs. */
export interface ScheduleOptions extends SlotOptions {
  /** Takes as many slots as there are, if they are too few. Default: false. */
  readonly partialOk?: boolean;
}

/** By day, whether each line is commanded. A day may be missing if none is. */
export type Commands = Map<number, boolean[]>;

const SLOT_OPTIONS = ['days', 'line', 'override', 'method'] as const;
const DAY = { integer: true, infinite: true };

/** Which lines of a factory are commanded to run on which day. Today and later days can be changed. */
export class ProductionPlan {
  readonly #store: StateHolder<unknown>;
  readonly #commands: () => Commands;
  readonly #nLines: number;
  readonly #nDays: number;

  /** @internal */
  constructor(store: StateHolder<unknown>, commands: () => Commands, nLines: number, nDays: number) {
    this.#store = store;
    this.#commands = commands;
    this.#nLines = nLines;
    this.#nDays = nDays;
    // The world reads the plan through these methods too, so an agent must not replace them.
    Object.freeze(this);
  }

  /** The lines that are commanded on a day. Default: today. */
  linesOn(day = this.#store.state.day): number[] {
    const row = this.#commands().get(checkNumber('The day', day, DAY)) ?? [];
    const lines: number[] = [];
    for (let line = 0; line < row.length; line++) if (row[line]) lines.push(line);
    return lines;
  }

  /** That many slots, by day and then line; none if there are fewer. */
  findSlots(count: number, options: SlotOptions = {}): Slot[] {
    checkOptions('production.findSlots', options, SLOT_OPTIONS);
    checkNumber('The number of slots', count, WHOLE);
    const slots = this.#find(options.method === 'all' ? Infinity : count, options);
    return slots.length < count ? [] : slots;
  }

  /** Commands that many slots, or none if there are fewer, and returns them. Under 'all' it takes the earliest. */
  schedule(count: number, options: ScheduleOptions = {}): Slot[] {
    checkOptions('production.schedule', options, [...SLOT_OPTIONS, 'partialOk']);
    const partialOk = checkBoolean('partialOk', options.partialOk ?? false);
    const slots = this.#find(checkNumber('The number of runs', count, WHOLE), options);
    if (slots.length < count && !partialOk) return [];
    for (const { day, line } of slots) this.#row(day)[line] = true;
    return slots;
  }

  /** Commands these slots. */
  command(slots: readonly Slot[]): void {
    const checked = checkList('The slots', slots).map((slot) => this.#checkSlot(slot));
    for (const { day, line } of checked) this.#row(day)[line] = true;
  }

  /** Takes back a slot's command, and returns whether it had one. */
  cancel(slot: Slot): boolean {
    const { day, line } = this.#checkSlot(slot);
    const row = this.#row(day);
    const wasCommanded = row[line]!;
    row[line] = false;
    return wasCommanded;
  }

  /** Commands these lines on a day, and no others. Default: today. */
  setLines(lines: readonly number[], day = this.#store.state.day): void {
    const row = new Array<boolean>(this.#nLines).fill(false);
    for (const line of checkList('The lines', lines)) row[this.#checkLine(line)] = true;
    this.#commands().set(this.#checkDay(day), row);
  }

  /** At most `count`. */
  #find(count: number, options: SlotOptions): Slot[] {
    const { days = [0, Infinity], line, override = true, method = 'latest' } = options;
    checkBoolean('override', override);
    const isBackwards = checkChoice('method', method, ['latest', 'earliest', 'all']) === 'latest';
    const [from, to] = Array.isArray(days) && days.length === 2 ? days : [days, days];
    const first = Math.max(checkNumber('days', from, DAY), this.#store.state.day);
    const last = Math.min(checkNumber('days', to, DAY), this.#nDays - 1);
    const lowest = line === undefined ? 0 : this.#checkLine(line);
    const highest = line ?? this.#nLines - 1;
    const commands = this.#commands();
    const slots: Slot[] = [];
    for (let passed = 0; passed <= last - first && slots.length < count; passed++) {
      const day = isBackwards ? last - passed : first + passed;
      const taken = override ? undefined : commands.get(day);
      for (let at = 0; at <= highest - lowest && slots.length < count; at++) {
        const candidate = isBackwards ? highest - at : lowest + at;
        if (!taken?.[candidate]) slots.push({ day, line: candidate });
      }
    }
    return isBackwards ? slots.reverse() : slots;
  }

  #row(day: number): boolean[] {
    const commands = this.#commands();
    if (!commands.has(day)) commands.set(day, new Array<boolean>(this.#nLines).fill(false));
    return commands.get(day)!;
  }

  #checkSlot(slot: Slot): Slot {
    checkOptions('A slot', slot, ['day', 'line']);
    return { day: this.#checkDay(slot.day), line: this.#checkLine(slot.line) };
  }

  #checkDay(day: number): number {
    return checkNumber('The day of a command', day, {
      integer: true,
      min: this.#store.state.day,
      max: this.#nDays - 1,
    });
  }

  #checkLine(line: number): number {
    return checkNumber('A line', line, { integer: true, min: 0, max: this.#nLines - 1 });
  }
}
