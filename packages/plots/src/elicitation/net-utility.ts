import { checkNumber, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import * as Plot from '@observablehq/plot';
import { beside, type Panel, plotPanel, stacked, svgFigure } from '../frame/figure.ts';
import { decimal } from '../frame/format.ts';
import { legend } from '../frame/legend.ts';
import { legible, markup } from '../frame/markup.ts';
import { COLOURS, seriesColour, textWidth } from '../frame/theme.ts';

/** One elicitor's mean net utility at one cost of a question. */
export interface NetUtilityRow {
  /** Its name. Rows with the same name share a line of the figure. */
  readonly elicitor: string;
  /** `null` for a baseline, which never asks and is drawn as a line through every panel. */
  readonly cost: number | null;
  readonly mean: number;
  /** Half the length of its error bar. */
  readonly error: number;
}

const [HEADER, LINE, FOOTER, PANEL_WIDTH] = [28, 22, 28, 160];
/** Half the height of the strokes that end an error bar, which may be shorter than its dot is wide. */
const CAP = 5;
const DASHES = ['2 3', '7 3', '7 3 2 3'];

/** An SVG with a panel for each cost and a line for each elicitor, all on one scale, between the baselines. */
export function plotNetUtility(rows: readonly NetUtilityRow[]): string {
  checkStrayOptions('plotNetUtility', arguments, 1);
  checkRows(rows);
  const baselines = rows.filter(({ cost }) => cost === null);
  const measured = rows.filter(({ cost }) => cost !== null);
  const elicitors = [...new Set(measured.map(({ elicitor }) => elicitor))];
  const costs = [...new Set(measured.map(({ cost }) => cost!))].sort((a, b) => a - b);
  const height = HEADER + LINE * elicitors.length + FOOTER;
  const yOf = (elicitor: string) => HEADER + LINE * (elicitors.indexOf(elicitor) + 0.5);
  const colour = ({ elicitor }: NetUtilityRow) => seriesColour(elicitors.indexOf(elicitor));
  const lookOf = (at: number) => ({ stroke: COLOURS.muted, strokeDasharray: DASHES[at % DASHES.length] });
  const [low, high] = domainOf(rows, baselines);
  const from = ({ mean, error }: NetUtilityRow) => Math.max(low, mean - error);
  const to = ({ mean, error }: NetUtilityRow) => mean + error;
  const y = ({ elicitor }: NetUtilityRow) => yOf(elicitor);
  const [y1, y2] = [HEADER, height - FOOTER];

  function panel(cost: number): Panel {
    const own = measured.filter((row) => row.cost === cost);
    const [shown, below] = [own.filter(({ mean }) => mean >= low), own.filter(({ mean }) => mean < low)];
    return plotPanel({
      width: PANEL_WIDTH,
      height,
      marginLeft: 10,
      marginRight: 10,
      marginBottom: FOOTER,
      x: { domain: [low, high], ticks: 3, label: null },
      y: { type: 'identity', axis: null },
      color: { type: 'identity' },
      marks: [
        Plot.text([`Cost ${cost}`], { y: [HEADER / 2], fontWeight: 600 }),
        Plot.rect(baselines, { x1: from, x2: to, y1, y2, fill: COLOURS.rule, fillOpacity: 0.6 }),
        Plot.ruleY([...elicitors.map(yOf), y2], { stroke: COLOURS.rule }),
        baselines.map(({ mean }, at) => Plot.ruleX([mean], { y1, y2, ...lookOf(at) })),
        Plot.ruleY(shown, { x1: from, x2: to, y, stroke: colour, strokeWidth: 1.5 }),
        [from, to].map((x) =>
          Plot.ruleX(shown, { x, y1: (row) => y(row) - CAP, y2: (row) => y(row) + CAP, stroke: colour }),
        ),
        Plot.dot(shown, { x: 'mean', y, fill: colour, r: 2.5 }),
        Plot.text(below, {
          y,
          text: ({ mean }) => `← ${decimal(mean)}`,
          frameAnchor: 'left',
          fill: colour,
          stroke: COLOURS.paper,
        }),
      ],
    });
  }

  const names = elicitors.map((name) => legible(name, 36));
  const width = Math.ceil(Math.max(...names.map(textWidth))) + 12;
  const content = names.map((name, at) => markup`<text x="8" y="${yOf(elicitors[at]!) + 4}">${name}</text>`);
  const panels = beside([{ width, height, content }, ...costs.map(panel)]);
  const title = 'Mean net utility by the cost of a question';
  const heading = { width, height: 26, content: markup`<text x="8" y="18" font-weight="600">${title}</text>` };
  const entries = baselines.map(({ elicitor }, at) => ({ label: legible(elicitor, 36), line: lookOf(at) }));
  const key = entries.length > 0 ? [legend([entries], panels.width, width + 10)] : [];
  return svgFigure(title, stacked([{ ...heading, width: textWidth(title) + 24 }, panels, ...key])).source;
}

/** One ruinous elicitor is not to squeeze the rest together, so the scale ends a little below the baselines. */
function domainOf(rows: readonly NetUtilityRow[], baselines: readonly NetUtilityRow[]): [number, number] {
  const least = (some: readonly NetUtilityRow[]) => Math.min(...some.map(({ mean, error }) => mean - error));
  const high = Math.max(...rows.map(({ mean, error }) => mean + error));
  const cutOff = baselines.length > 1 ? least(baselines) - (high - least(baselines)) / 2 : -Infinity;
  const low = least(rows.filter(({ mean }) => mean >= cutOff));
  const margin = (high - low) / 20 || 0.05;
  return [low - margin, high + margin];
}

function checkRows(rows: readonly NetUtilityRow[]): void {
  const isRow = (row: NetUtilityRow) => typeof row?.elicitor === 'string';
  if (!Array.isArray(rows as unknown) || !rows.every(isRow) || rows.every(({ cost }) => cost === null)) {
    throw invalidOption('plotNetUtility: the rows', 'a list of elicitors, at least one with a cost', rows);
  }
  for (const [at, { cost, mean, error }] of rows.entries()) {
    if (cost !== null) checkNumber(`plotNetUtility: row ${at}: cost`, cost, { min: 0 });
    checkNumber(`plotNetUtility: row ${at}: mean`, mean);
    checkNumber(`plotNetUtility: row ${at}: error`, error, { min: 0 });
  }
}
