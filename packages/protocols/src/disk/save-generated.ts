// Writes a generated scenario as a folder of the 2025 league.
import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { CounterofferError } from '@counteroffer/core';
import { printable, showList } from '@counteroffer/core/internal';
import { formatYamlWith, loadYaml } from '@counteroffer/files';
import { accessing, createFolder, replaceFiles, statIfAny } from '@counteroffer/files/disk';
import type { Ufun } from '@counteroffer/preferences';
import { createScenario } from '@counteroffer/scenarios';
import { mayBelong, writeNegmas } from '@counteroffer/scenarios/internal';
import type { CentreScenario } from '../centres/scenario.ts';

/** It relies on what the generators give: one space for all edges, and names that sort in their order. Replaces what is there. */
export async function saveGenerated(scenario: CentreScenario, folder: string): Promise<string[]> {
  const yaml = await loadYaml();
  const fileOf = (name: string, data: object) => ({ name, content: formatYamlWith(yaml, data) });
  const edges = scenario.edges.map(({ name, ufun }) => fileOf(path.join('edges', `${name}.yml`), ufunData(name, ufun)));
  const files = [fileOf('center.yml', centreData(scenario)), ...edges];
  const paths = files.map(({ name }) => path.join(folder, name));
  await accessing('write', folder, async () => {
    if (!(await statIfAny(folder))) return createFolder(folder, files);
    await checkNoOtherEdges(path.join(folder, 'edges'), paths);
    await replaceFiles(folder, files);
  });
  return paths;
}

/** They would be read with the new ones, and they are not ours to delete. */
async function checkNoOtherEdges(folder: string, paths: readonly string[]): Promise<void> {
  const others = (await readdir(folder)).filter((name) => mayBelong(name) && !paths.includes(path.join(folder, name)));
  if (others.length === 0) return;
  const problem = `holds other edges: ${showList(others)}. Remove them, or choose another folder.`;
  throw new CounterofferError('invalid-option', `"${printable(folder)}" ${problem}`);
}

function ufunData(name: string, ufun: Ufun): object {
  const [space, data] = writeNegmas(createScenario(ufun.space, { name: 'deal', ufuns: { [name]: ufun } }));
  return { ...data, outcome_space: space };
}

function centreData({ centre: { name, ufun }, edges }: CentreScenario): object {
  const { definition, reservedValue, spaces } = ufun;
  const [space] = writeNegmas(createScenario(spaces[0]!, { name: 'deal', ufuns: { edge: edges[0]!.ufun } }));
  const shared = { name, reserved_value: reservedValue, n_edges: edges.length, outcome_space: space };
  const withEvaluator = (evaluator: object) => ({ type: 'anl2025.ufun.LambdaCenterUFun', ...shared, evaluator });
  if (definition.kind === 'max') {
    const sides = definition.ufuns.map((side, at) => ufunData(edges[at]!.name, side));
    return { type: 'anl2025.ufun.MaxCenterUFun', ...shared, side_ufuns: sides };
  }
  if (definition.kind !== 'targetQuantity' && definition.kind !== 'dinners') {
    throw new CounterofferError('unsupported', `No generator makes a centre of the kind ${definition.kind}.`);
  }
  const tableBy = (keyOf: (text: string) => unknown) => ({
    reserved_value: definition.default ?? reservedValue,
    values: new Map(Object.entries(definition.utilities).map(([key, utility]) => [keyOf(key), utility])),
  });
  if (definition.kind === 'targetQuantity') {
    return withEvaluator({ type: 'anl2025.scenarios.target_quantity.TargetEvaluator', ...tableBy(Number) });
  }
  // The league's package refuses lists for keys. It would take text, but then value every deal at 0.
  const table = tableBy((counts) => counts.split(' ').map(Number));
  return withEvaluator({ type: 'anl2025.scenarios.dinners.DinnersEvaluator', days: definition.days, ...table });
}
