export type { Forecast, Gap } from './forecast.ts';
export { type GreedySchedulerOptions, greedyScheduler } from './greedy-scheduler.ts';
export type { Placement } from './placement.ts';
export type { ProfileKey } from './profile-ranking.ts';
export { combineSchedules, type ScheduleOptions, scheduleOrders } from './schedule-orders.ts';
export type { Bookings, ProductionNeed, Schedule, Scheduler, SchedulingTask } from './scheduler.ts';
export { createSimulator, type Simulator, type SimulatorOptions } from './simulator.ts';
