import { counted } from '@counteroffer/core/internal';
import { buildAt, type Field } from '@counteroffer/files';
import { categorical, type OutcomeSpace, outcomeSpace } from '@counteroffer/outcomes';
import { findOwnSpace, readNegmasDomain, type Warn } from '@counteroffer/scenarios/internal';

/** What the centre can agree with each edge: as its file says, or else as the edges' do. */
export function readSpaces(centre: Field, edges: readonly Field[], warn: Warn): OutcomeSpace[] {
  const [each, shared, count] = ['outcome_spaces', 'outcome_space', 'n_edges'].map((key) => centre.find(key));
  const files = `edges holds ${counted(edges.length, 'file')}`;
  if (each && each.items().length > 0) {
    if (each.items().length !== edges.length)
      throw each.error(`has ${counted(each.items().length, 'space')}, but ${files}.`);
    if (count && count.number() !== edges.length) warn(count.error(`is passed over, since ${files}.`).message);
    return each.mapItems(readNegmasDomain);
  }
  if (count && count.number() !== edges.length) throw count.error(`is ${count.number()}, but ${files}.`);
  const space = shared && readNegmasDomain(shared);
  const sides = centre.find('side_ufuns')?.items() ?? [];
  return edges.map(
    (edge, at) => space ?? (sides[at] && findOwnSpace(sides[at])) ?? findOwnSpace(edge) ?? spaceOfTables(edge),
  );
}

/** The edges in the order of the spaces. One that names its own space takes the first free place that has it. */
export function matchEdges(edges: readonly Field[], spaces: readonly OutcomeSpace[]): Field[] {
  const owns = edges.map(findOwnSpace);
  if (owns.every((own, at) => own?.equals(spaces[at]!) ?? true)) return [...edges];
  const placed: (Field | undefined)[] = [];
  const others = edges.filter((edge, at) => {
    const place = spaces.findIndex((space, place) => !placed[place] && owns[at]?.equals(space));
    if (place >= 0) placed[place] = edge;
    return place < 0;
  });
  return spaces.map((_, place) => placed[place] ?? others.shift()!);
}

/** Where no file names the issues, a table for each lists their values. */
function spaceOfTables(edge: Field): OutcomeSpace {
  const values = edge.find('values');
  const tables = values?.isList ? values.mapItems((item) => (item.isMap ? item.find('mapping') : undefined)) : [];
  if (tables.length === 0 || tables.includes(undefined))
    throw edge.error('has no "outcome_space", and nor has the centre.');
  const valuesOf = (table: Field) => table.pairs().map(([key]) => key.value());
  return buildAt(edge, () =>
    outcomeSpace(tables.map((table, at) => [`issue${at + 1}`, categorical(valuesOf(table!))] as const)),
  );
}
