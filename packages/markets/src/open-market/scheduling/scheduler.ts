import type { Order, RunJob } from '../production/jobs.ts';
import type { Simulator } from './simulator.ts';

/** An input of a booked run, which has to be in storage by the end of a day. */
export interface ProductionNeed {
  readonly product: string;
  /** The day before it is used. */
  readonly day: number;
  readonly toBuy: number;
  /** The part that the plan already has. */
  readonly inStorage: number;
  /** The sale that the run serves. */
  readonly order: Order;
}

/** What a scheduler is asked to do. */
export interface SchedulingTask {
  /** Where it books what it plans. */
  readonly simulator: Simulator;
  /** At least one, in the order given. */
  readonly orders: readonly Order[];
  /** The first day for a job or a delivery: neither fixed nor before `startAt`. */
  readonly firstDay: number;
  /** The day after the last of interest. */
  readonly end: number;
  /** Whether nothing more can be bought. */
  readonly strict: boolean;
  /** How many days before its delivery a sale's goods must be ready. */
  readonly storageDays: number;
  /** What insuring a purchase costs, as a share of its price; null if it cannot be insured. */
  readonly insuranceRate: (order: Order) => number | null;
}

/** What a scheduler has booked. A list that is left out is empty. */
export interface Bookings {
  readonly jobs?: readonly RunJob[];
  readonly needs?: readonly ProductionNeed[];
  /** The orders that cannot be met. */
  readonly failed?: readonly Order[];
  /** The orders that are due before the first day. */
  readonly ignored?: readonly Order[];
  /** Default: the plan's. */
  readonly finalBalance?: number;
}

/** Books orders, and the runs that they take, in a simulator. Any function of this type is one. */
export type Scheduler = (task: SchedulingTask) => Bookings;

/** The jobs and purchases that meet some orders. */
export interface Schedule extends Required<Bookings> {
  /** All that were given. */
  readonly orders: readonly Order[];
  /** Whether no order failed or was ignored and, if strict, nothing is to be bought. */
  readonly valid: boolean;
  /** The day after the last delivery, held to the horizon. */
  readonly end: number;
}
