export { plotSchedule } from './gantt.ts';
export type { PlottedOrder, PlottedPlant, PlottedSchedule } from './schedule.ts';
