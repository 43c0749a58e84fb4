/**
 * The habits, in groups of rivals: a partner has at most one of each group. The numbers are the shares of partners that
 * have them, set near those of the agents that were watched (see docs/topics/judging/sparring.md).
 */
export const HABIT_GROUPS = [
  { highFloor: 0.62, asksForMore: 0.14, countsOffers: 0.08 },
  { holdsOut: 0.2, wavers: 0.17 },
  { reciprocates: 0.15, punishes: 0.12 },
  { offersAtRandom: 0.5, modelsPartner: 0.25 },
  { bluffs: 0.27, reneges: 0.15 },
  { givesWayAtEnd: 0.12, handsBack: 0.15 },
  { hurries: 0.5 },
] as const;

type KeysOf<Group> = Group extends unknown ? keyof Group : never;

/** A habit that a sparring partner may have. */
export type SparringHabit = KeysOf<(typeof HABIT_GROUPS)[number]>;

/** The names of all habits that a sparring partner may have. */
export const sparringHabits: readonly SparringHabit[] = /* @__PURE__ */ Object.freeze(
  /* @__PURE__ */ HABIT_GROUPS.flatMap((group) => Object.keys(group) as SparringHabit[]),
);

/** Habits that a partner must have (`true`) or must lack (`false`). The seed decides the others. */
export type HabitChoices = { readonly [Habit in SparringHabit]?: boolean };
