/** A fenced block of a page. */
export interface Fence {
  readonly language: string;
  /** What follows the language: `word`, `name=value` or `name="several words"`. A word alone has the value `''`. */
  readonly marks: Readonly<Record<string, string>>;
  readonly code: string;
  /** The number of the line that opens it, from 1. */
  readonly line: number;
  /** Whether only blank lines part it from the block before. */
  readonly followsFence: boolean;
}

function marksOf(text: string): Record<string, string> {
  const marks = [...text.matchAll(/([^\s=]+)(?:=(?:"([^"]*)"|(\S*)))?/g)];
  return Object.fromEntries(marks.map(([, name, quoted, bare]) => [name, quoted ?? bare ?? '']));
}

/** The blocks of a page, in order. One that is indented, as in a list, loses its indent. */
export function fencesOf(page: string): Fence[] {
  return [...page.matchAll(/^( *)```(\w*)([^\n]*)\n(.*?)^\1```$/gms)].map((match) => {
    const [, indent = '', language = '', marks = '', code = ''] = match;
    const before = page.slice(0, match.index);
    return {
      language,
      marks: marksOf(marks),
      code: code.replace(new RegExp(`^${indent}`, 'gm'), ''),
      line: before.split('\n').length,
      followsFence: before.trimEnd().endsWith('```'),
    };
  });
}
