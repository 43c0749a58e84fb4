import type { Outcome } from 'counteroffer';
import type { Summary } from 'counteroffer/analysis';
import { showAmount, showIssueValue } from '../internals.ts';
import { Bar, Name } from './controls.tsx';

export interface Column {
  readonly title: string;
  readonly outcome: Outcome | null;
  readonly utilities: readonly number[];
}

/** Outcomes side by side, under what they are worth. Values that differ from the first column's are marked. */
export function DealTable({ summary, columns }: { summary: Summary; columns: readonly Column[] }) {
  const first = columns[0]!.outcome;
  const issues = columns.some(({ outcome }) => outcome) ? summary.issues : [];
  return (
    <div class="scrolling">
      <table class="deals">
        <thead>
          <tr>
            <td />
            {columns.map(({ title }) => (
              <th scope="col">{title}</th>
            ))}
          </tr>
        </thead>
        <tbody class="worth">
          {summary.parties.map((party, at) => (
            <tr>
              <th scope="row">
                To <Name text={party.name} />
              </th>
              {columns.map(({ utilities }) => (
                <td>
                  {showAmount(utilities[at]!, party)}
                  <Bar utility={utilities[at]!} range={party} party={at} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
        <tbody>
          {issues.map((issue) => (
            <tr>
              <th scope="row">
                <Name text={issue} />
              </th>
              {columns.map(({ outcome }) => (
                <td class={{ changed: first && outcome?.[issue] !== first[issue] }}>
                  {outcome ? <Name text={showIssueValue(outcome[issue]!)} /> : '–'}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
