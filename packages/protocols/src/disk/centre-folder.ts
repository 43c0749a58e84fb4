// The files of a folder of the 2025 league: center.yml, a file in edges/ for each edge, and perhaps center.csv.
import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { CounterofferError } from '@counteroffer/core';
import { printable } from '@counteroffer/core/internal';
import { type Field, fileError } from '@counteroffer/files';
import { accessing } from '@counteroffer/files/disk';
import { centreFileIn, identify, isPart, mayBelong, readInput } from '@counteroffer/scenarios/internal';
import { checkPerEdge } from '../centres/ufuns/edge-count.ts';

export interface CentreFolder {
  readonly centre: Field;
  /** By file name, with numbers in their order: edge2 before edge10. */
  readonly edges: readonly Field[];
  /** The names of all that the folder holds. */
  readonly names: readonly string[];
  /** Reads another of its files. */
  read(name: string): Promise<{ file: string; content: string | Uint8Array | ArrayBuffer }>;
}

export async function openCentreFolder(folder: string): Promise<CentreFolder> {
  const names = await accessing('read', folder, () => readdir(folder));
  const centreFile = await centreFileIn(folder);
  const refuse = (problem: string) => new CounterofferError('invalid-file', `"${printable(folder)}" ${problem}`);
  if (!centreFile) throw refuse("is no centre's scenario, which has a center.yml and a folder named edges.");
  const edgeFolder = path.join(folder, 'edges');
  const edgeFiles = (await accessing('read', edgeFolder, () => readdir(edgeFolder))).filter(mayBelong);
  if (edgeFiles.length === 0) throw refuse('has no YAML file in edges.');
  checkPerEdge(`"${printable(folder)}"`, edgeFiles);
  const centre = await readUfunFile(path.join(folder, centreFile));
  const edges: Field[] = [];
  for (const name of edgeFiles.sort(byNumbers)) edges.push(await readUfunFile(path.join(edgeFolder, name)));
  const read = async (name: string) => {
    const file = path.join(folder, name);
    const { content, size } = await readFile(file);
    if (size !== undefined) throw fileError({ file }, 'the file is too large.', 'too-large');
    return { file, content };
  };
  return { centre, edges, names, read };
}

async function readFile(file: string) {
  const input = await readInput(file);
  if (!input) throw fileError({ file }, 'this is not an ordinary file.', 'unreadable-file');
  return input;
}

async function readUfunFile(file: string): Promise<Field> {
  const found = await identify({ ...(await readFile(file)), name: file });
  if (found && !isPart(found)) throw found.error;
  if (found?.format === 'negmas' && found.role === 'profile') return found.data!;
  throw fileError({ file }, 'this is not a ufun as NegMAS writes one: it has no "type" that names one.');
}

/** The same on every platform and in every locale. */
function byNumbers(first: string, second: string): number {
  const [a, b] = [first, second].map((name) => name.replace(/\d+/g, (digits) => digits.padStart(20, '0')) + name);
  return a! < b! ? -1 : 1;
}
