/** A point that moves one issue at a time. */
export interface Walker {
  readonly point: Float64Array;
  set(issue: number, coordinate: number): void;
  /** The utility at the point, or NaN if the space does not allow it. It may ignore a cap. */
  height(): number;
}

/** A valuation as a function of one coordinate for each issue. */
export interface OnCoordinates {
  readonly cap: number;
  /** Gives the same bits as the valuation. */
  utilityAt(point: Float64Array): number;
  /** Set if a move can cost far less than an evaluation. */
  readonly walkerAt: ((start: Float64Array) => Walker) | undefined;
}

/** Evaluates the whole point after each move. */
export function plainWalker(start: Float64Array, heightAt: (point: Float64Array) => number): Walker {
  const point = start.slice();
  return {
    point,
    set(issue, coordinate) {
      point[issue] = coordinate;
    },
    height: () => heightAt(point),
  };
}
