import { createReadStream, existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { CounterofferError } from '@counteroffer/core';
import { isRecord, printable, show, showList } from '@counteroffer/core/internal';
import { accessError, accessingSync, pathOf } from '@counteroffer/files/disk';
import { type Plan, planSchema } from '../games/plan.ts';
import { type GameRecord, parseJson, parseRecord } from '../games/record.ts';

export const RESULTS_FILE = 'games.jsonl';
const FORMAT = 'counteroffer-tournament';
const OPENING = `{"format":"${FORMAT}"`;
const VERSIONS = [1, 2, 3];
const NEWLINE = 10;
const LONGEST_LINE = 64 * 2 ** 20;

export function headerOf(plan: Plan): string {
  // A reader of version 1 would rank a field with its entrants, resume without the players' memory, and know no
  // program or renamed player.
  const isNew = plan.field || plan.memory || plan.players.some((it) => it.source === 'program' || 'text' in it);
  // One of version 2 would replay any protocol as alternating offers.
  return JSON.stringify({ format: FORMAT, version: plan.protocol ? 3 : isNew ? 2 : 1, plan });
}

/** The results file that a path names, itself or by its folder. */
export function resultsFileOf(label: string, source: unknown): string {
  const given = pathOf(label, source);
  if (!accessingSync('read', given, () => statSync(given)).isDirectory()) return given;
  const holdsResults = (folder: string) => existsSync(path.join(given, folder, RESULTS_FILE));
  // A comparison of protocols has a folder for each.
  const inner = holdsResults('') ? [] : accessingSync('read', given, () => readdirSync(given)).filter(holdsResults);
  if (inner.length === 0) return path.join(given, RESULTS_FILE);
  const problem = `"${given}" has no ${RESULTS_FILE} of its own. Name one of its folders: ${showList(inner)}.`;
  throw new CounterofferError('invalid-file', printable(problem));
}

/** A stretch of a results file. */
export interface Stretch {
  readonly plan: Plan;
  readonly records: readonly GameRecord[];
  /** The bytes of the file up to here. */
  readonly end: number;
  /** Set if the file ends with a whole game, but no line break. */
  readonly lacksBreak?: boolean;
}

/** Reads a results file a stretch at a time. A last line that was cut short is left out. */
export async function* readStretches(file: string): AsyncGenerator<Stretch> {
  let plan: Plan | undefined;
  let [lineNumber, end] = [0, 0];
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunksOf(file)) {
    const bytes = Buffer.concat([rest, chunk]);
    const whole = bytes.lastIndexOf(NEWLINE) + 1;
    const records: GameRecord[] = [];
    for (const line of bytes.toString('utf8', 0, whole).split('\n').slice(0, -1)) {
      lineNumber++;
      // After a loss of power, what had not reached the disk can read as zeros. Those games are played again.
      if (line.trim() === '' || (plan && line.includes('\0'))) continue;
      if (plan) records.push(parseRecord(plan, line) ?? damaged(file, lineNumber, line));
      else plan = readHeader(file, line.trim());
    }
    [rest, end] = [bytes.subarray(whole), end + whole];
    if (rest.length > LONGEST_LINE) damaged(file, lineNumber + 1, '');
    if (plan) yield { plan, records, end };
  }
  const tail = rest.toString().trim();
  // Lines that end in a bare carriage return must not pass for one that was cut short, and be written over.
  if (tail.includes('\r')) {
    throw new CounterofferError('invalid-file', printable(`"${file}" has old Mac line ends. Save it with line feeds.`));
  }
  if (!plan && !tail.startsWith(OPENING) && !OPENING.startsWith(tail)) throw foreign(file);
  const last = plan && parseRecord(plan, tail);
  if (plan && last) yield { plan, records: [last], end: end + rest.length, lacksBreak: true };
}

/** The plan of the results in a folder, if they can be read. */
export async function storedPlan(folder: string): Promise<Plan | undefined> {
  try {
    for await (const { plan } of readStretches(path.join(folder, RESULTS_FILE))) return plan;
  } catch (error) {
    // There is none yet, or opening it will say what is wrong.
    if (!(error instanceof CounterofferError)) throw error;
  }
  return undefined;
}

async function* chunksOf(file: string): AsyncGenerator<Buffer> {
  try {
    yield* createReadStream(file, { highWaterMark: 2 ** 18 });
  } catch (cause) {
    throw accessError('read', file, cause);
  }
}

function readHeader(file: string, line: string): Plan {
  const header = parseJson(line);
  if (!isRecord(header) || header.format !== FORMAT || typeof header.version !== 'number') throw foreign(file);
  if (!VERSIONS.includes(header.version)) {
    const message = `"${file}" has version ${show(header.version)}, but this release reads versions 1 to ${VERSIONS.at(-1)}.`;
    throw new CounterofferError('unsupported', printable(message));
  }
  const { data } = planSchema.safeParse(header.plan);
  if (!data) throw foreign(file);
  return data;
}

function foreign(file: string): CounterofferError {
  return new CounterofferError(
    'invalid-file',
    printable(`"${file}" does not start as a tournament's results do, in UTF-8.`),
  );
}

function damaged(file: string, lineNumber: number, line: string): never {
  // Deleting a second header would pass the games below it off as the first tournament's.
  const problem = line.includes(OPENING)
    ? 'starts a second tournament. Keep each in a file of its own'
    : 'is not a game of this tournament. Delete the line, and resume to replay it';
  throw new CounterofferError('invalid-file', printable(`"${file}", line ${lineNumber}, ${problem}.`));
}
