import { checkStrayOptions, counted, invalidOption, showIssueValue } from '@counteroffer/core/internal';
import { decimal } from '../frame/format.ts';
import { legible, Markup } from '../frame/markup.ts';
import { headingOf, note, page, type ReportOptions, section } from '../frame/page.ts';
import { numeric, table } from '../frame/table.ts';
import { checkSummary, type PlottedSession, type PlottedSummary } from './summary.ts';
import { plotUtilityOverTime } from './utility-over-time.ts';
import { plotUtilityPlane } from './utility-plane.ts';

/** Of more sessions, the later ones get no figures. */
const MOST_DRAWN = 12;

type Played = PlottedSummary & { readonly session: PlottedSession };

/** One self-contained HTML page on a centre's sessions, from a summary of each in which the centre is the first party. */
export function centreReport(summaries: readonly PlottedSummary[], options: ReportOptions = {}): string {
  checkStrayOptions('centreReport', arguments, 2);
  const sessions = checkPlayed(summaries);
  const { title, subtitle } = headingOf('centreReport', options, 'A centre and its edges');
  const { parties, session } = sessions.at(-1)!;
  return page(legible(title, 200), [
    note([counted(sessions.length, 'edge'), legible(subtitle, 400)].filter(Boolean).join(' · ')),
    section(
      `The centre, ${labelOf(parties[0]!)}, gets ${decimal(session.utilities[0]!)}`,
      dealTable(sessions),
      note(
        "In each figure, the centre's utility is that of an outcome together with the earlier deals and no later ones.",
      ),
      sessions.length > MOST_DRAWN && note(`The first ${MOST_DRAWN} sessions are drawn.`),
    ),
    sessions
      .slice(0, MOST_DRAWN)
      .map((summary, at) =>
        section(
          `Session ${at + 1}: ${labelOf(summary.parties[1]!)}`,
          new Markup(plotUtilityPlane(summary)),
          summary.session.offers.length > 0 && new Markup(plotUtilityOverTime(summary)),
        ),
      ),
  ]);
}

function checkPlayed(summaries: readonly PlottedSummary[]): readonly Played[] {
  if (!Array.isArray(summaries) || summaries.length === 0) {
    throw invalidOption('centreReport: the summaries', 'a list of one or more', summaries);
  }
  for (const summary of summaries) {
    checkSummary('centreReport', summary);
    if (summary.session && summary.parties.length === 2) continue;
    throw invalidOption('centreReport: each summary', 'of two parties and a result', summary);
  }
  return summaries;
}

function labelOf({ name, strategy }: PlottedSummary['parties'][number]): string {
  return legible(strategy === null ? name : `${name} (${strategy})`, 80);
}

function dealTable(sessions: readonly Played[]): Markup {
  const terms = ({ issues, session: { agreement } }: Played) =>
    agreement ? issues.map((name) => `${name}: ${showIssueValue(agreement[name]!)}`).join(', ') : 'none';
  return table<Played>(
    [
      { title: 'Edge', cell: ({ parties }) => labelOf(parties[1]!) },
      { title: 'Deal', cell: terms },
      numeric('Offers', ({ session }) => String(session.offers.length)),
      numeric('Reserved', ({ parties }) => decimal(parties[1]!.reservedValue, parties[1])),
      numeric('Utility', ({ session, parties }) => decimal(session.utilities[1]!, parties[1])),
      numeric('Centre so far', ({ session, parties }) => decimal(session.utilities[0]!, parties[0])),
    ],
    sessions,
  );
}
