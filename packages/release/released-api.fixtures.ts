// api-report-1.0.0.txt is a record, and is never edited. What may differ from it is listed here, with the reason.
import { readPage } from './consumer.fixtures.ts';

/** Each text of the report, and what it may have become. */
const ACCEPTED_CHANGES = [
  // An option takes more, or an argument needs less.
  ['Record<string, (trace: Trace<NoInfer<O>>) => unknown>', 'Record<string, boolean | ((trace: Trace<O>) => unknown)>'],
  ['unitPrice: IntegerIssue | ContinuousIssue', 'unitPrice: IntegerIssue | ContinuousIssue | SteppedIssue'],
  ['(typeof DROPPABLE)[number][]', "((typeof DROPPABLE)[number] | 'constraints')[]"],
  ["'Arbitrary' | 'Stream' | 'Value'", "'Arbitrary' | 'Value'"],
  // Stored data has later versions, which hold more.
  ['readonly version: typeof VERSION', 'readonly version: 1 | 2 | 3 | 4'],
  ['action: (typeof ACTIONS)[number]', "action: (typeof ACTIONS)[number] | 'setUfun'"],
  ['readonly counteroffer: typeof VERSION', 'readonly counteroffer: 1 | 2'],
  ['type ValueData = Shape |', 'type ValueData = Shape | CurveShape |'],
  // Only the library makes its matchers.
  ['interface NegotiationMatchers<T> {', '$& toMatchMoveSnapshot(options?: object): void;'],
];

/** The report lists unexported declarations too, and a few of those share their names with others. */
const DISTINCT_NAMES = [
  [/^interface (Game|Outcome) \{/gm, 'interface World$1 {'],
  [/\(game: Game(, seat: number)?\): Outcome;/g, '(game: WorldGame$1): WorldOutcome;'],
  [/\bParty<T>/g, 'WhoseParty<T>'],
  [/\bEntry<P\b/g, 'PaperEntry<P'],
  [/\bScores<O>/g, 'IssueScores<O>'],
  [/\bParameters<(T|Drawn)>/g, 'WorldParameters<$1>'],
];

/** The API report of release 1.0.0, as today's build must match it. */
export function releasedReport() {
  const text = readPage('packages/release/api-report-1.0.0.txt');
  return [...ACCEPTED_CHANGES, ...DISTINCT_NAMES].reduce((last, [from, to]) => last.replaceAll(from, to), text);
}
