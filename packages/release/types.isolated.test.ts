// Vitest's own type check waits for every other test, and then leaves all cores but one idle. It also checks the
// source, which takes more than half of its time, and which `pnpm typecheck` does.
import path from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const ROOT = path.resolve(import.meta.dirname, '../..');
const { config } = ts.readConfigFile(path.join(ROOT, 'tsconfig.type-tests.json'), ts.sys.readFile);
const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
const host = ts.createCompilerHost(options);
const program = ts.createProgram(fileNames, options, host);

test("the compiler is set up, and finds the type tests and the docs' examples", () => {
  expect(ts.formatDiagnostics([...errors, ...program.getOptionsDiagnostics()], host)).toBe('');
  expect(fileNames).toContainEqual(expect.stringMatching(/\.test-d\.ts$/));
  expect(fileNames).toContainEqual(expect.stringContaining('/docs/.generated/'));
});

test.each(fileNames.map((name) => [path.relative(ROOT, name), program.getSourceFile(name)]))(
  '%s compiles',
  (_, file) => {
    const problems = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    expect(ts.formatDiagnostics(problems, host)).toBe('');
  },
);
