import { counted } from '@counteroffer/core/internal';
import { buildAt, type Field } from '@counteroffer/files';
import type { CsvOptions } from '@counteroffer/files/csv';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Ufun } from '@counteroffer/preferences';
import { checkedType, checkNoConstraints, readNegmasProfile, type Warn } from '@counteroffer/scenarios/internal';
import { type CentreUfun, type CentreUfunOptions, centreUfun } from '../centres/ufuns/centre-ufun.ts';
import type { CentreFolder } from './centre-folder.ts';
import { readEvaluator } from './read-evaluator.ts';

const KEYS = {
  MaxCenterUFun: ['side_ufuns', 'allow_partial_agreements'],
  LinearCombinationCenterUFun: ['side_ufuns', 'allow_partial_agreements', 'weights'],
  LambdaCenterUFun: ['evaluator'],
};
const SHARED_KEYS = [
  ...['name', 'reserved_value', 'n_edges', 'outcome_space', 'outcome_spaces', 'constraints'],
  // These change no utility.
  ...['id', 'path', 'stationary', 'stationary_sides'],
];

export function checkCentreType(centre: Field): keyof typeof KEYS {
  checkNoConstraints(centre);
  return checkedType(centre, KEYS, SHARED_KEYS);
}

export async function readCentre(
  folder: CentreFolder,
  spaces: readonly OutcomeSpace[],
  options: CsvOptions,
  warn: Warn,
): Promise<CentreUfun> {
  const { centre } = folder;
  const type = checkCentreType(centre);
  const definition =
    type === 'LambdaCenterUFun'
      ? await readEvaluator(folder, spaces, options, warn)
      : (type === 'MaxCenterUFun' ? readMax : readLinear)(centre, readSides(centre, spaces, warn), warn);
  const reserved = centre.find('reserved_value')?.extendedNumber() ?? -Infinity;
  if (reserved === -Infinity) warn(centre.error('has no finite "reserved_value", so that is taken to be 0.').message);
  return buildAt(centre, () => centreUfun({ ...definition, reservedValue: reserved === -Infinity ? 0 : reserved }));
}

function readSides(centre: Field, spaces: readonly OutcomeSpace[], warn: Warn): Ufun[] {
  const sides = centre.get('side_ufuns');
  const { length } = sides.items();
  if (length !== spaces.length)
    throw sides.error(`has ${counted(length, 'ufun')} for ${counted(spaces.length, 'edge')}.`);
  return sides
    .items()
    .map((side, edge) => readNegmasProfile(side, spaces[edge]!, { file: centre.file, isDomain: false }, warn));
}

function readMax(centre: Field, ufuns: readonly Ufun[]): CentreUfunOptions {
  const partial = centre.find('allow_partial_agreements');
  if (partial?.boolean() === false) throw partial.error('cannot be false for a MaxCenterUFun.', 'unsupported');
  return { kind: 'max', ufuns };
}

function readLinear(centre: Field, sides: readonly Ufun[], warn: Warn): CentreUfunOptions {
  const needsAll = centre.find('allow_partial_agreements')?.boolean() === false;
  const weights = centre.find('weights')?.mapItems((weight) => weight.number());
  if (!weights) warn(centre.error('has no "weights". The league draws them at random; here they are equal.').message);
  if (!needsAll && sides.some(({ reservedValue }) => reservedValue === -Infinity)) {
    const meaning =
      "Without a deal for one of those, the centre gets its reserved value, where the league's gets -inf.";
    warn(centre.get('side_ufuns').error(`has ufuns with no finite reserved value. ${meaning}`).message);
  }
  return { kind: 'linear', ufuns: needsAll ? sides.map((side) => side.withReservedValue(-Infinity)) : sides, weights };
}
