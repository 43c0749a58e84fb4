import { integer, outcomeSpace } from '@counteroffer/outcomes';
import { mapping } from '@counteroffer/preferences';
import fc from 'fast-check';

/** A party is a table of utilities by outcome index, and a reserved value. */
export function ufunsOf(tables) {
  const space = outcomeSpace({ id: integer(0, tables[0].utilities.length - 1) });
  return tables.map(({ utilities, reserved }) =>
    mapping(space, { utilities: ({ id }) => utilities[id], reservedValue: reserved }),
  );
}

/** Strategies are dealt to the parties in turn. */
export function partiesOf(tables, strategies) {
  return ufunsOf(tables).map((ufun, party) => ({ ufun, strategy: strategies[party % strategies.length] }));
}

export const table = (reserved, ...utilities) => ({ reserved, utilities });

export function anyTables({ ties = true, maxParties = 4 } = {}) {
  return fc.integer({ min: 1, max: 9 }).chain((size) => {
    const length = { minLength: size, maxLength: size };
    const utilities = ties ? fc.array(fc.nat(4), length) : fc.shuffledSubarray([...Array(size).keys()], length);
    const reserved = fc.integer({ min: -1, max: ties ? 4 : Math.ceil(size / 2) });
    return fc.array(fc.record({ utilities, reserved }), { minLength: 2, maxLength: maxParties });
  });
}

export const fourOf = (...choices) => fc.array(fc.constantFrom(...choices), { minLength: 4, maxLength: 4 });

export const rationalForAll = (tables) =>
  [...tables[0].utilities.keys()].filter((id) => tables.every(({ utilities, reserved }) => utilities[id] >= reserved));

export const isOptimal = (tables, id) =>
  ![...tables[0].utilities.keys()].some(
    (other) =>
      tables.every(({ utilities }) => utilities[other] >= utilities[id]) &&
      tables.some(({ utilities }) => utilities[other] > utilities[id]),
  );

/** Each offer as `[step, party, id, those who accepted]`. */
export const traceOf = ({ offers, acceptances }) =>
  offers.map(({ step, party, outcome }, at) => [
    step,
    party,
    outcome.id,
    acceptances.filter(({ offer }) => offer === at).map((acceptance) => acceptance.party),
  ]);

/** Offers those outcomes, words or `null`s in turn, and then the last for ever. */
export const scripted = (moves, respond = () => 'reject') => ({
  name: 'scripted',
  create: () => ({
    propose({ step }) {
      const move = moves[Math.min(step, moves.length - 1)];
      return typeof move === 'number' ? { id: move } : move;
    },
    respond,
  }),
});
