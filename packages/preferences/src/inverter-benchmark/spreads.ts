import { checkStrayOptions, spreadOf } from '@counteroffer/core/internal';
import { checkRows, groupRows, type LabelledRow } from './rows.ts';

type FigureOf<Row> = Exclude<
  { [Key in keyof Row]-?: NonNullable<Row[Key]> extends number ? Key : never }[keyof Row],
  'seed' | 'issues'
>;

/** How the figures of one inverter on one problem vary with the seed. */
export interface InverterSpread<Row> {
  readonly problem: string;
  readonly inverter: string;
  /** One for each seed. */
  readonly rows: readonly Row[];
  /** Over the seeds that have the figure, and absent if none has. */
  readonly figures: {
    readonly [Figure in FigureOf<Row>]?: { readonly min: number; readonly median: number; readonly max: number };
  };
}

const LABELS = ['seed', 'issues'];

/** One for each inverter on each problem, from the rows of a benchmark that was run with several `seeds`. */
export function inverterSpreads<Row extends LabelledRow>(rows: readonly Row[]): InverterSpread<Row>[] {
  checkStrayOptions('inverterSpreads', arguments, 1);
  checkRows('inverterSpreads', rows);
  return groupRows(rows, 'inverter').map((group) => {
    const keys = Object.keys(group[0]!).filter((key) => !LABELS.includes(key));
    const figures = keys.flatMap((key) => {
      const values = group.map((row) => Reflect.get(row, key)).filter((value) => typeof value === 'number');
      return values.length > 0 ? [[key, spreadOf(values)]] : [];
    });
    return {
      problem: group[0]!.problem,
      inverter: group[0]!.inverter,
      rows: group,
      figures: Object.fromEntries(figures),
    };
  });
}
