// What a reader does on a page, as the marks of its fences say:
//   sh                 runs; a `text` block directly after it shows lines that it prints, with `…` for any text
//   sh fails           runs, and ends with an error
//   sh skip="reason"   cannot run in a test
//   js file=name       is saved, in any language; after `ts file=name`, the plain `ts` blocks are added to that file
import { type Fence, fencesOf } from './fences.ts';

export interface ShellStep {
  readonly line: number;
  readonly script: string;
  /** What the page has had the reader save since the last step, by file name. */
  readonly files: Readonly<Record<string, string>>;
  readonly fails: boolean;
  readonly skip: string | undefined;
  readonly shown: string | undefined;
}

function checkMarks({ language, marks, line }: Fence): void {
  if (/^(bash|shell|console|zsh)?$/.test(language)) throw new Error(`Line ${line}: name the language, as sh or text.`);
  const known = language === 'sh' ? ['fails', 'skip'] : ['file', 'standalone'];
  const stray = Object.keys(marks).find((mark) => !known.includes(mark));
  if (stray) throw new Error(`Line ${line}: the mark ${stray} is not one of ${known.join(', ')}.`);
  if (marks.skip === '') throw new Error(`Line ${line}: skip needs a reason.`);
}

export function shellStepsOf(page: string): ShellStep[] {
  const steps: ShellStep[] = [];
  let files: Record<string, string> = {};
  let program: { name: string; code: string } | undefined;
  const fences = fencesOf(page);
  for (const [at, fence] of fences.entries()) {
    checkMarks(fence);
    const { language, marks, code, line } = fence;
    if (language === 'sh') {
      const next = fences[at + 1];
      const shown = next?.language === 'text' && next.followsFence ? next.code : undefined;
      steps.push({ line, script: code, files, fails: 'fails' in marks, skip: marks.skip, shown });
      files = {};
    } else if (language === 'ts' && !('standalone' in marks)) {
      if (marks.file) program = { name: marks.file, code };
      else if (program) program.code += `\n${code}`;
      if (program) files[program.name] = program.code;
    } else if (marks.file) files[marks.file] = code;
  }
  return steps;
}

/** The first shown line that is not printed after those before it. Runs of spaces count as one. */
export function firstLineMissing(shown: string, printed: string): string | undefined {
  const linesOf = (text: string) => text.split('\n').map((line) => line.trim().replace(/\s+/g, ' '));
  const lines = linesOf(printed);
  let from = 0;
  for (const line of linesOf(shown).filter((each) => each !== '' && each !== '…')) {
    const pattern = new RegExp(`^${line.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('…', '.*')}$`);
    from = lines.findIndex((each, at) => at >= from && pattern.test(each)) + 1;
    if (from === 0) return line;
  }
  return undefined;
}
