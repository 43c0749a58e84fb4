import { join } from './costs.ts';

/** The utilities and costs of partial outcomes. Both fall from one to the next. */
export class Totals {
  size = 0;
  utilities = new Float64Array(0);
  costs = new Float64Array(0);
  /** How each came about: `option · n + place`, where it adds an option to one of `n` shorter outcomes. */
  links = new Int32Array(0);

  /** Leaves only the outcome without any value. */
  startAt(utility: number): void {
    this.#reserve(1);
    this.utilities[0] = utility;
    this.costs[0] = 0;
    this.size = 1;
  }

  /** Becomes the undominated among `kept`, and those of `shorter` that reach `least` with one more option. */
  merge(
    kept: Totals,
    shorter: Totals,
    option: number,
    gain: number,
    price: number,
    takesLargest: boolean,
    least: number,
  ): void {
    this.#reserve(kept.size + shorter.size);
    const { utilities, costs, links } = this;
    const { utilities: keptUtilities, costs: keptCosts, links: keptLinks, size: nKept } = kept;
    const { utilities: shorterUtilities, costs: shorterCosts, size: nShorter } = shorter;
    let size = 0;
    let old = 0;
    let cheapest = Infinity;
    for (let place = 0; ; place++) {
      const isOver = place === nShorter || shorterUtilities[place]! + gain < least;
      const utility = isOver ? -Infinity : shorterUtilities[place]! + gain;
      for (; old < nKept && keptUtilities[old]! >= utility; old++) {
        if (keptCosts[old]! >= cheapest) continue;
        cheapest = keptCosts[old]!;
        utilities[size] = keptUtilities[old]!;
        costs[size] = cheapest;
        links[size++] = keptLinks[old]!;
      }
      if (isOver) break;
      const cost = join(shorterCosts[place]!, price, takesLargest);
      if (cost >= cheapest) continue;
      cheapest = cost;
      utilities[size] = utility;
      costs[size] = cost;
      links[size++] = option * nShorter + place;
    }
    this.size = size;
  }

  /** Keeps about `count`, both ends among them, evenly spread in utility. */
  thinOut(count: number): void {
    if (this.size <= count) return;
    const { utilities, costs, links } = this;
    const last = this.size - 1;
    const gap = (utilities[0]! - utilities[last]!) / count;
    this.size = 0;
    for (let at = 0, due = Infinity; at <= last; at++) {
      if (utilities[at]! > due && at < last) continue;
      due = utilities[at]! - gap;
      utilities[this.size] = utilities[at]!;
      costs[this.size] = costs[at]!;
      links[this.size++] = links[at]!;
    }
  }

  copyLinks(): number[] {
    const copy = new Array<number>(this.size);
    for (let at = 0; at < copy.length; at++) copy[at] = this.links[at]!;
    return copy;
  }

  /** What it held may be lost. */
  #reserve(size: number): void {
    if (size <= this.links.length) return;
    this.utilities = new Float64Array(2 * size);
    this.costs = new Float64Array(2 * size);
    this.links = new Int32Array(2 * size);
  }
}
