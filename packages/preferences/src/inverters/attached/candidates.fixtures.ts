/** A factory of inverters with nothing but `oneIn`, which picks among all the outcomes in the range. */
export function scanning(pick = (found, rng) => rng.pick(found)) {
  return (ufun) => {
    const all = [...ufun.allowed].map((outcome) => ({ outcome, utility: ufun.evaluate(outcome) }));
    return {
      oneIn([low, high], { rng }) {
        const found = all.filter(({ utility }) => utility >= low && utility <= high);
        return found.length > 0 ? pick(found, rng).outcome : null;
      },
    };
  };
}
