import type { LegendEntry } from '../frame/legend.ts';
import { COLOURS, seriesColour } from '../frame/theme.ts';
import { type PlottedSession, type PlottedSummary, partyLabels } from './summary.ts';

/** Offers that a figure draws alike. */
export interface OfferSeries {
  readonly label: string;
  readonly colour: string;
  readonly offers: PlottedSession['offers'];
  /** Unset for a mediator's. */
  readonly party?: number;
  /** Whether they follow no course, and so get no line. */
  readonly isScattered?: boolean;
}

/** One for each party. A mediator has two: all that it proposed, and what every party voted for. */
export function offerSeries(summary: PlottedSummary): OfferSeries[] {
  const all = summary.session?.offers ?? [];
  const own = partyLabels(summary).map((label, party) => ({
    label: `Offers of ${label}`,
    colour: seriesColour(party),
    offers: all.filter((offer) => offer.party === party),
    party,
  }));
  const proposals = all.filter(({ party }) => party < 0);
  if (proposals.length === 0) return own;
  const adopted = proposals.filter(({ acceptedBy }) => acceptedBy?.length === own.length);
  return [
    { label: 'Proposals of the mediator', colour: seriesColour(own.length), offers: proposals, isScattered: true },
    { label: 'Voted for by all', colour: COLOURS.ink, offers: adopted },
    ...own,
  ].filter(({ offers }) => offers.length > 0);
}

export function offerLegend(series: readonly OfferSeries[]): LegendEntry[] {
  return series
    .filter(({ offers }) => offers.length > 0)
    .map(({ label, colour, isScattered }) => ({
      label,
      line: isScattered ? undefined : { stroke: colour },
      dot: { fill: colour, r: 2.5 },
    }));
}
