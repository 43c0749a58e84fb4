import type { Field } from '@counteroffer/files';
import { buildAt } from '@counteroffer/files';
import { categorical, type OutcomeSpace, outcomeSpace } from '@counteroffer/outcomes';
import { linearAdditive, type Ufun } from '@counteroffer/preferences';
import { byName, perIssue, readTable } from '../reading/issue-fields.ts';
import { checkKeys, type Warn } from '../reading/warn.ts';

/** NegoLog has no domain file: the space is what the profiles' tables hold between them. */
export function readNegoLogSpace(roots: readonly Field[]): OutcomeSpace {
  const values = new Map<string, Set<string>>();
  for (const root of roots) {
    const tables = root.get('issues').fields();
    for (const name of [...root.get('issueWeights').fields().keys(), ...tables.keys()]) {
      values.set(name, new Set([...(values.get(name) ?? []), ...(tables.get(name)?.fields().keys() ?? [])]));
    }
  }
  return buildAt(roots[0]!.get('issues'), () =>
    outcomeSpace(
      [...values].map(([name, known]) => {
        if (known.size === 0) throw roots[0]!.get('issues').get(name).error('has no values.');
        return [name, categorical([...known])] as const;
      }),
    ),
  );
}

export function readNegoLogProfile(root: Field, space: OutcomeSpace, warn: Warn): Ufun {
  checkKeys(root, ['reservationValue', 'issueWeights', 'issues'], warn);
  const tables = perIssue(root.get('issues'), space, 'table').map((table, at) => readTable(table, space.issues[at]!));
  const weights = perIssue(root.get('issueWeights'), space, 'weight').map((weight) => weight.number());
  const reservedValue = root.find('reservationValue')?.extendedNumber();
  return buildAt(root, () =>
    linearAdditive(space, { values: byName(space, tables), weights: byName(space, weights), reservedValue }),
  );
}
