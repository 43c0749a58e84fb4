// Sessions and a tournament whose last digits hang on the engine. Stored samples were made from them, so they may not
// change. They take the library as an argument, so that any release of it can play them on any engine.

/** Options for sessions, by name. */
export function sessionsOf(library) {
  const { continuous, integer, linearAdditive, outcomeSpace, expDiscounted, parseStrategy } = library;
  const session = (issues, gain, loss, first, second = first) => {
    const space = outcomeSpace(issues);
    const party = (score, strategy) => {
      const values = space.issues.map(({ name, min, max }) => [name, (value) => score((value - min) / (max - min))]);
      const ufun = linearAdditive(space, { values: Object.fromEntries(values), reservedValue: 0 });
      return { ufun: expDiscounted(ufun, { discount: 0.999 }), strategy: parseStrategy(strategy) };
    };
    return { nSteps: 50, seed: 1, parties: [party(gain, first), party(loss, second)] };
  };
  const price = continuous(0, 100);
  const [rising, falling] = [(share) => share, (share) => 1 - share];
  const [bent, bentBack] = [(share) => share ** 0.7, (share) => 1 - Math.log1p(share) ** 1.3];
  return {
    'a curve with powers': session({ price }, rising, falling, 'exponential'),
    'ufuns with powers': session({ price }, bent, bentBack, 'boulware'),
    'ties between outcomes': session({ price, days: integer(1, 9) }, rising, falling, 'exponential'),
    'ties in a model': session({ a: integer(0, 7), b: integer(0, 7), c: integer(0, 7) }, bent, falling, 'paretoSeeker'),
  };
}

/** Options for a tournament on a scenario of data, and on one of functions. */
export function tournamentOf(library, { createScenario, randomScenario }, exponent = 0.7) {
  const { integer, mapping, outcomeSpace } = library;
  const space = outcomeSpace({ price: integer(0, 100) });
  const ufuns = {
    seller: mapping(space, { utilities: ({ price }) => (price / 100) ** exponent, reservedValue: 0 }),
    buyer: mapping(space, { utilities: ({ price }) => 1 - (price / 100) ** 1.3, reservedValue: 0 }),
  };
  const random = [1, 2, 3, 4].map((seed) => randomScenario({ seed, conflict: exponent }));
  const scenarios = [createScenario(space, { name: 'powers', ufuns }), ...random];
  return { strategies: ['boulware', 'linear'], scenarios, nSteps: 20, selfPlay: false, workers: 0 };
}
