import { checkStrayOptions, counted, twoDigits } from '@counteroffer/core/internal';
import { decimal } from '../frame/format.ts';
import { legible, Markup, markup } from '../frame/markup.ts';
import { headingOf, note, page, type ReportOptions, section } from '../frame/page.ts';
import { plotIssuesOverTime } from './issues-over-time.ts';
import { messageTable } from './message-table.ts';
import { partyTable, solutionTable, termsTable, traceTable } from './report-tables.ts';
import { checkSummary, type PlottedPoint, type PlottedSession, type PlottedSummary, partyLabels } from './summary.ts';
import { plotUtilityOverTime } from './utility-over-time.ts';
import { plotUtilityPlane } from './utility-plane.ts';

/** Of more parties than two, the pairs that get a plane. */
const PAIRS = [
  [0, 1],
  [0, 2],
  [1, 2],
] as const;

const ENDINGS = new Map([
  ['timedOut', 'No agreement: time ran out'],
  ['ended', 'No agreement: the negotiation was ended'],
  ['error', 'No agreement: a negotiator failed'],
]);

/** One self-contained HTML page with the figures, the solution points and, if the summary has a result, the trace. */
export function negotiationReport(summary: PlottedSummary, options: ReportOptions = {}): string {
  checkStrayOptions('negotiationReport', arguments, 2);
  checkSummary('negotiationReport', summary);
  const { title, subtitle } = headingOf('negotiationReport', options, 'Negotiation');
  const { session, parties, frontier } = summary;
  const hasOffers = session !== null && session.offers.length > 0;
  const protocol = session?.protocol && `protocol ${legible(session.protocol, 200)}`;
  const messages = session && messageTable(summary, session);
  const planes = PAIRS.filter(([, second]) => second < parties.length).map(
    (pair) => new Markup(plotUtilityPlane(summary, { parties: pair })),
  );
  return page(legible(title, 200), [
    note([size(summary), protocol, legible(subtitle, 400)].filter(Boolean).join(' · ')),
    section(
      session ? verdict(session) : 'Parties',
      session?.agreement && termsTable(summary, session.agreement),
      partyTable(summary),
      session &&
        note('Advantage is the gain over the reserved value, as a share of the most that the party could gain.'),
      changeNote(summary),
      session && originNote(summary, session),
    ),
    messages && section('Messages', messages),
    section(
      'Utility plane',
      markup`<p>${frontierText(summary)}</p>`,
      planes,
      session?.offers.some(({ party }) => party >= 0) && note("A ring marks each party's first offer."),
      constraintNote(summary),
    ),
    frontier.length > 0 &&
      section(
        'Solution points',
        solutionTable(summary),
        session &&
          note(
            "Distance is from the result, undiscounted, to the nearest of any points that tie. Optimality is 1 less the distance as a share of the diagonal of the parties' ranges.",
          ),
      ),
    hasOffers && section('Utility over time', new Markup(plotUtilityOverTime(summary))),
    hasOffers && section('Issues over time', new Markup(plotIssuesOverTime(summary))),
    hasOffers && section('Trace', traceTable(summary, session)),
  ]);
}

/** Says where an agreement comes from, if that is not the last offer. */
function originNote({ issues }: PlottedSummary, { agreement, offers }: PlottedSession) {
  if (!agreement || offers.length === 0) return false;
  const isDeal = ({ outcome }: PlottedPoint) => issues.every((name) => outcome[name] === agreement[name]);
  if (isDeal(offers.at(-1)!)) return false;
  const first = offers.find(isDeal);
  const origin = first ? `It was first offered in step ${first.step}.` : 'It is none of the offers.';
  return note(`The agreement is not the last offer. ${origin}`);
}

function changeNote(summary: PlottedSummary) {
  const changes = partyLabels(summary).flatMap((label, party) => {
    const step = summary.parties[party]!.changedInStep;
    return step === undefined ? [] : [`The ufun of ${label} was last changed in step ${step}.`];
  });
  return changes.length > 0 && note(`${changes.join(' ')} Earlier offers too are shown by the last ufun.`);
}

function constraintNote(summary: PlottedSummary) {
  const owners = partyLabels(summary).filter((_, party) => summary.parties[party]!.isConstrained);
  const text = `Outcomes that break a private constraint of ${owners.join(' or ')} are left out. An offer of one is shown below that party's worst outcome.`;
  return owners.length > 0 && note(text);
}

function size({ issues, cardinality }: PlottedSummary): string {
  return counted(issues.length, 'issue') + (cardinality === null ? '' : `, ${counted(cardinality, 'outcome')}`);
}

function verdict({ agreement, status, offers }: PlottedSession): string {
  const ending = agreement ? 'Agreement' : (ENDINGS.get(status) ?? 'No agreement');
  return offers.length > 0 ? `${ending} after ${counted(offers.length, 'offer')}` : ending;
}

function frontierText({ frontier, exact, epsilon, opposition, conflict }: PlottedSummary): string {
  const accuracy = epsilon < Infinity ? `right to within ${twoDigits(epsilon)}` : 'with no bound on its error';
  return [
    opposition === null
      ? `No outcome ${exact ? 'is' : 'was found that is'} rational for every party.`
      : `The Pareto frontier has ${counted(frontier.length, 'point')}.`,
    !exact && `The frontier is approximate, ${accuracy}, and so are the figures that rest on it.`,
    opposition !== null && `Opposition is ${decimal(opposition)}.`,
    `Conflict is ${decimal(conflict.level)}${conflict.exact ? '' : ', estimated from a sample'}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
