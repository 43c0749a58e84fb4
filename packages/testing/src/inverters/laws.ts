/** The laws of an inverter, each with what it says. */
export const LAWS = {
  noExceptions: 'nothing throws',
  validAnswers: 'every answer is an allowed outcome or null',
  inRange: 'an answer lies in its range',
  answered: 'a range that holds an outcome gets an answer',
  nearest: 'worstIn and bestIn give the ends of their range',
  extremes: 'best and worst are the extremes',
  walks: 'a walk keeps its order, and gives each outcome once',
  repeatable: 'the range and the rng fix the answer',
  isolated: 'inverters of different ufuns share no state',
} as const;

export type Law = keyof typeof LAWS;

/** Thrown within a check, by the first query whose answer breaks a law. */
export class Breach extends Error {
  readonly law: Law;
  /** The query as code, such as `worstIn([0, 1])`; empty if the factory is at fault. */
  readonly query: string;

  constructor(law: Law, query: string, problem: string, options?: ErrorOptions) {
    super(problem, options);
    this.law = law;
    this.query = query;
  }
}
