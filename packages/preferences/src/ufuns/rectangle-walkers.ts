import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Walker } from '../walker.ts';
import { type CompiledBound, type CompiledRectangle, payOf } from './compile-rectangles.ts';

interface RectangleSum {
  readonly space: OutcomeSpace;
  readonly rectangles: readonly CompiledRectangle[];
  readonly bias: number;
  readonly divisor: number;
}

interface Wall extends CompiledBound {
  readonly rectangle: number;
  /** What entering the rectangle pays. */
  readonly gain: number;
}

/** Makes walkers for a plain sum of rectangles. A move looks only at the rectangles that bound its issue. */
export function rectangleWalkers({ space, rectangles, bias, divisor }: RectangleSum) {
  const walls: Wall[][] = space.issues.map(() => []);
  for (const [rectangle, { bounds, inside, outside }] of rectangles.entries()) {
    for (const { issue, low, high, only } of bounds) {
      walls[issue]!.push({ issue, low, high, only, rectangle, gain: inside - outside });
    }
  }

  return (start: Float64Array): Walker => {
    const point = start.slice();
    /** For each rectangle, how many of its bounds the point breaks. */
    const broken = new Int32Array(rectangles.length);
    for (const ofIssue of walls) {
      for (const wall of ofIssue) if (!admits(wall, point[wall.issue]!)) broken[wall.rectangle]!++;
    }
    const pay = Float64Array.of(rectangles.reduce((sum, rectangle) => sum + payOf(rectangle, point), 0));
    return {
      point,
      set(issue, coordinate) {
        const from = point[issue]!;
        point[issue] = coordinate;
        for (const wall of walls[issue]!) {
          const isIn = admits(wall, coordinate);
          if (isIn === admits(wall, from)) continue;
          if (isIn && --broken[wall.rectangle]! === 0) pay[0]! += wall.gain;
          if (!isIn && broken[wall.rectangle]!++ === 0) pay[0]! -= wall.gain;
        }
      },
      height: () => bias + pay[0]! / divisor,
    };
  };
}

function admits({ low, high, only }: Wall, coordinate: number): boolean {
  return coordinate >= low && coordinate <= high && (only === undefined || only.has(coordinate));
}
