/** Both parties' utilities of every outcome. */
export const pointsOf = ({ space, profiles }) =>
  Array.from(space, (outcome) => profiles.map(({ ufun }) => ufun.evaluate(outcome)));

export const undominated = (points) =>
  points.filter(([x, y]) => !points.some(([a, b]) => a >= x && b >= y && (a > x || b > y)));

export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
