import { CounterofferError, limits } from '@counteroffer/core';
import { printable, showCount } from '@counteroffer/core/internal';
import { decodeFile, Field, fileError, loadYaml, parseJson, parseYamlWith, rootTag } from '@counteroffer/files';
import { type ScenarioFile, type ScenarioFormat, type Syntax, syntaxOf } from '../files.ts';
import { GENIUSWEB_PROFILE } from '../geniusweb/read-profile.ts';

/** Enough of an oversized file to tell a scenario file from a tournament log. */
export const HEAD_BYTES = 2 ** 16;

export interface InputFile extends ScenarioFile {
  /** The size of the whole file, if `content` is only its head. */
  readonly size?: number;
}

/** A file of a scenario. A 'whole' one holds the domain and all the profiles. */
export interface Part {
  readonly name: string;
  readonly syntax: Syntax;
  readonly format: ScenarioFormat;
  readonly role: 'domain' | 'profile' | 'whole';
  readonly text: string;
  /** JSON and YAML are parsed to identify them; XML is not. */
  readonly data?: Field;
}

/** A file that cannot be parsed. */
export interface BrokenFile {
  readonly name: string;
  readonly syntax: Syntax;
  readonly error: CounterofferError;
  /** Whether it seems to be a scenario's, and not some other file in the same folder. */
  readonly isSuspect: boolean;
}

export type Found = Part | BrokenFile;

export const isPart = (file: Found): file is Part => 'format' in file;

const SCENARIO_WORDS =
  /issuesValues|issueUtilities|issueWeights|UtilitySpace|OutcomeSpace|UtilityFunction|reserved_|reservationValue|dynamic_reservation|(^|[\s"{])(issues|profiles)"?\s*:/;
/** NegMAS sorts its keys, so a file that ends early can be sound YAML that lacks its type. These are how one starts. */
const NEGMAS_START = new RegExp(
  [
    /^(bias|cost|default|discount|name):.{0,200}(\n\w*:?)?\s*$/,
    /^default:.*\nmapping:/,
    /^issues:\n- (name|n_levels):/,
    /(^|\n)(reserved_value|reserved_outcome|dynamic_reservation):/,
  ]
    .map(({ source }) => source)
    .join('|'),
);
/** Results that other programs keep beside a scenario, and may leave empty. */
const RESULT_FILES = /^(pareto\.xml|specials\.json|specs\.json)$/i;

/** What a file is, by its content; `undefined` if it is no part of a scenario. */
export async function identify(file: InputFile): Promise<Part | BrokenFile | undefined> {
  const { name, content } = file;
  const size = file.size ?? (typeof content === 'string' ? content.length : content.byteLength);
  const isTooLarge = size > limits.fileBytes;
  const { text, garbled } = decodeFile(isTooLarge ? content.slice(0, HEAD_BYTES) : content, name, {
    hasComments: true,
  });
  const syntax = syntaxOf(name) ?? guessSyntax(text);
  try {
    if (isTooLarge) {
      const sizes = `${showCount(size)} bytes, and the limit is ${showCount(limits.fileBytes)}`;
      throw new CounterofferError('too-large', `${printable(name)} has ${sizes}.`);
    }
    if (garbled) throw garbled;
    if (text.trim() === '') throw fileError({ file: name, line: 1 }, 'the file is empty.');
    if (syntax === 'xml') return identifyXml(name, text);
    const data = new Field(name, await parseData(text, name, syntax));
    const identity = identifyData(data, text);
    return identity && { name, syntax, text, data, ...identity };
  } catch (error) {
    if (!(error instanceof CounterofferError)) throw error;
    return { name, syntax, error, isSuspect: !RESULT_FILES.test(name) && looksLikeScenario(text, syntax) };
  }
}

function guessSyntax(text: string): Syntax {
  return /^\s*</.test(text) ? 'xml' : /^\s*\{\s*"/.test(text) ? 'json' : 'yaml';
}

async function parseData(text: string, name: string, syntax: 'json' | 'yaml') {
  if (syntax === 'json') return parseJson(text, name);
  return parseYamlWith(await loadYaml(), text, name, (keys) => (keys.includes('type') ? '1.1' : '1.2'));
}

const XML_ROLES = new Map<string | undefined, Part['role']>([
  ['negotiation_template', 'domain'],
  ['utility_space', 'profile'],
]);

function identifyXml(name: string, text: string): Part | undefined {
  const tag = rootTag(text);
  if (tag === undefined && /^\s*</.test(text)) {
    throw fileError({ file: name, line: text.trimEnd().split('\n').length }, 'the file is cut off before any element.');
  }
  const role = XML_ROLES.get(tag);
  return role && { name, syntax: 'xml', format: 'genius', role, text };
}

function identifyData(root: Field, text: string): Pick<Part, 'format' | 'role'> | undefined {
  if (!root.isMap) return undefined;
  const has = (key: string) => root.fields().has(key);
  const type = String(root.find('type')?.scalar);
  if (has('counteroffer') && (has('issues') || has('profiles'))) return { format: 'counteroffer', role: 'whole' };
  if (type.includes('OutcomeSpace')) return { format: 'negmas', role: 'domain' };
  if (/fun/i.test(type)) return { format: 'negmas', role: 'profile' };
  if (has('issuesValues')) return { format: 'geniusweb', role: 'domain' };
  if (has(GENIUSWEB_PROFILE)) return { format: 'geniusweb', role: 'profile' };
  if (has('issueWeights') || has('reservationValue')) return { format: 'negolog', role: 'profile' };
  if (has('issues') && has('profiles')) return { format: 'counteroffer', role: 'whole' };
  if (NEGMAS_START.test(text)) throw root.error('has no "type" that NegMAS writes. The file may be cut off.');
  const other = [...root.fields()].find(([key]) => /^\w+UtilitySpace$|^\w*PartialOrdering$/.test(key));
  if (other) throw other[1].error(`cannot be read; only a ${GENIUSWEB_PROFILE} can.`, 'unsupported');
  return undefined;
}

function looksLikeScenario(text: string, syntax: Syntax): boolean {
  if (text.trim() === '') return true;
  if (syntax !== 'xml') return [SCENARIO_WORDS, NEGMAS_START, /^\s*\{[^}]*$/].some((sign) => sign.test(text));
  const tag = rootTag(text);
  return tag === undefined ? /^\s*</.test(text) : XML_ROLES.has(tag);
}
