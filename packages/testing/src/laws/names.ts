/** The built-in laws, each with what it says. */
export const LAWS = {
  noExceptions: 'nothing throws',
  validMoves: 'every move is valid',
  rationalOffers: 'nothing irrational is offered',
  rationalAcceptances: 'nothing irrational is accepted',
  repeatable: 'a seed fixes the trace',
  isolated: 'no state leaks between sessions',
  monotone: 'offers never rise in utility',
  notRandom: 'moves do not depend on the seed',
  makesOffers: 'something is offered while something is rational',
  takesGoodOffers: 'no offer is refused that is as good as it asks for',
  opensHigh: 'offers start high',
  anyScale: 'moves do not depend on the scale of utilities',
  anyClock: 'moves are alike by steps and by seconds',
  anySeat: 'moves do not depend on the number of the seat',
  noStaleUfun: 'nothing is kept from an earlier ufun',
  noWallClock: "moves do not depend on the system's clock",
  concedes: 'something is conceded before the deadline',
  holdsOut: 'the least that is rational is not accepted at the start',
} as const;

export type Law = keyof typeof LAWS;

export const LAW_NAMES = /* @__PURE__ */ Object.keys(LAWS) as Law[];

/** The laws that `strict` turns on. */
export const STRICT_LAWS: readonly Law[] = [
  'makesOffers',
  'takesGoodOffers',
  'opensHigh',
  'anyScale',
  'anyClock',
  'anySeat',
  'noStaleUfun',
  'noWallClock',
];

/** The laws of style, which a sound strategy may break on purpose, and so even `strict` leaves off. */
const STYLE_LAWS: readonly Law[] = ['concedes', 'holdsOut'];

/** Whether it is a strict law or one of style. */
export function isOptional(law: Law): boolean {
  return STRICT_LAWS.includes(law) || STYLE_LAWS.includes(law);
}

export function isLaw(name: string): name is Law {
  return Object.hasOwn(LAWS, name);
}
