import { checkStrayOptions, percent, showCount } from '@counteroffer/core/internal';
import { type Content, legible, markup } from '../frame/markup.ts';
import { headingOf, note, page, type ReportOptions, section } from '../frame/page.ts';
import { balancesFigure } from './balances.ts';
import { outlineOf } from './games.ts';
import type { Outline } from './outline.ts';
import { productionFigure } from './production.ts';
import type { AnyPlottedWorld, PlottedBreach } from './result.ts';
import { bankruptcyTable, breachTable, contractTable, factoryTable, scoreTable } from './tables.ts';
import { tradeFigure } from './trade.ts';

const MOST_FAULTS = 10;

/**
 * One self-contained HTML page with a world's scores, balances, prices and trades. For a factory game or an open market,
 * it also shows production, breaches and bankruptcies. The default title names the game, as 'Supply chain' does.
 */
export function worldReport(world: AnyPlottedWorld, options: ReportOptions = {}): string {
  checkStrayOptions('worldReport', arguments, 2);
  const outline = outlineOf('worldReport', world);
  const { title, subtitle } = headingOf('worldReport', options, outline.title);
  const { factories, nDaysPlayed, nDays, contracts, breaches, nNegotiations, faults } = outline;
  const count = factories.length === 1 ? '1 factory' : `${showCount(factories.length)} factories`;
  const size = `${count} · ${showCount(nDaysPlayed)} of ${showCount(nDays)} days`;
  const share = nNegotiations > 0 ? `, ${percent(contracts.length / nNegotiations)} of the negotiations` : '';
  return page(legible(title, 200), [
    note([size, legible(subtitle, 400)].filter(Boolean).join(' · ')),
    section('Scores', scoreTable(outline), note(outline.scoreNote)),
    faults.length > 0 &&
      section(
        `Faults: ${showCount(faults.length)}`,
        faults.slice(0, MOST_FAULTS).map(({ message }) => markup`<p>${legible(message, 400)}</p>\n`),
      ),
    section('Balances', balancesFigure(outline), factoryTable(outline)),
    breaches !== undefined && productionSections(outline, breaches),
    section('Prices and trade', tradeFigure(outline)),
    section(
      'Contracts',
      markup`<p>Agreements: ${showCount(contracts.length)}${share}.</p>`,
      breaches !== undefined && contracts.length > 0 && note(tally(contracts.map(({ status }) => status))),
      contracts.length > 0 && contractTable(outline),
    ),
  ]);
}

function productionSections(outline: Outline, breaches: readonly PlottedBreach[]): Content {
  const bankrupts = outline.factories.filter(({ bankruptOn }) => bankruptOn !== null);
  return [
    section('Production', productionFigure(outline)),
    section(`Bankruptcies: ${showCount(bankrupts.length)}`, bankrupts.length > 0 && bankruptcyTable(bankrupts)),
    section(
      `Breaches: ${showCount(breaches.length)}`,
      breaches.length > 0 && [note(tally(breaches.map(({ kind }) => kind))), breachTable(breaches)],
    ),
  ];
}

/** How often each word occurs, the commonest first. */
function tally(words: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  const sorted = [...counts].sort(([, a], [, b]) => b - a);
  return sorted.map(([word, count]) => `${legible(word, 40)}: ${showCount(count)}`).join(' · ');
}
