import { CounterofferError } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import * as Plot from '@observablehq/plot';
import { plotPanel, stacked, svgFigure } from '../frame/figure.ts';
import { legend } from '../frame/legend.ts';
import { envelope, evenly, type Point } from '../frame/thin.ts';
import { AGREEMENT, MARGIN, RESERVED, stepScale, utilityScale, WIDTH } from './looks.ts';
import { offerLegend, offerSeries } from './offer-series.ts';
import { checkSummary, type PlottedSummary, partyLabels, utilityDomain, visibleReserved } from './summary.ts';

/** Shared by all lines of all panels. */
const MOST_STRETCHES = 1200;
const MOST_DOTS = 240;

/** An SVG with a panel for each party: what every party's offers were worth to it, undiscounted, step by step. */
export function plotUtilityOverTime(summary: PlottedSummary): string {
  checkStrayOptions('plotUtilityOverTime', arguments, 1);
  checkSummary('plotUtilityOverTime', summary);
  const { session, parties } = summary;
  if (!session) {
    throw new CounterofferError('invalid-option', 'plotUtilityOverTime needs summarize(parties, { result }).');
  }
  const series = offerSeries(summary);
  const lastStep = session.offers.at(-1)?.step ?? 0;
  const stretches = Math.ceil(MOST_STRETCHES / parties.length ** 2);
  const hasDots = session.offers.length * parties.length <= MOST_DOTS;
  const domains = parties.map((_, party) => utilityDomain(summary, party));
  const reserved = parties.map((party, at) => visibleReserved(party, domains[at]!));

  const panels = partyLabels(summary).map((label, viewer) => {
    const isLast = viewer === parties.length - 1;
    const lines = series.map(({ offers, party = viewer, colour, isScattered }) => {
      const all = offers.map(({ step, utilities }): Point => [step, utilities[viewer]!]);
      if (isScattered)
        return Plot.dot(evenly(all, stretches), { fill: colour, r: hasDots ? 2.5 : 1.75, className: 'proposals' });
      const points = envelope(all, stretches);
      return [
        Plot.line(points, {
          stroke: colour,
          strokeWidth: hasDots || party === viewer ? 1.5 : 0.75,
          className: 'offers',
        }),
        (hasDots || points.length === 1 || (offers[0]?.party === -1 && points.length <= MOST_DOTS)) &&
          Plot.dot(points, { fill: colour, r: 2.5 }),
      ].filter((mark) => mark !== false);
    });
    return plotPanel({
      width: WIDTH,
      height: isLast ? 246 : 226,
      marginLeft: MARGIN,
      marginTop: 28,
      marginBottom: isLast ? 52 : 32,
      x: stepScale(lastStep, isLast),
      y: { ...utilityScale('', domains[viewer]!), label: null },
      marks: [
        Plot.text([`Utility to ${label}`], { frameAnchor: 'top-left', dy: -20, fontWeight: 600 }),
        Plot.ruleY(reserved[viewer], { ...RESERVED, className: 'reserved' }),
        lines,
        session.agreement &&
          Plot.dot([[lastStep, session.utilities[viewer]]], { ...AGREEMENT, className: 'agreement' }),
      ],
    });
  });
  const entries = [
    ...offerLegend(series),
    ...(reserved.flat().length > 0 ? [{ label: 'Reserved value', line: RESERVED }] : []),
    ...(session.agreement ? [{ label: 'Agreement', dot: AGREEMENT }] : []),
  ];
  return svgFigure('The utility of each offer over time', stacked([...panels, legend([entries], WIDTH, MARGIN)]))
    .source;
}
