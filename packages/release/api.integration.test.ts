import { describe, expect, test } from 'vitest';
import { apiReport, checker, exportsOf, readReport } from './api-report.fixtures.ts';
import { incompatibilities } from './compatibility.fixtures.ts';
import { ENTRY_POINTS } from './consumer.fixtures.ts';
import { releasedReport } from './released-api.fixtures.ts';

const report = apiReport();

test('the build has the API of the committed report', async () => {
  await expect(report).toMatchFileSnapshot('api-report.txt');
});

test.each(ENTRY_POINTS)('every export of %s has a doc comment', (entry) => {
  const bare = exportsOf(entry).filter(({ symbol }) => symbol.getDocumentationComment(checker).length === 0);
  expect(bare.map(({ name }) => name)).toEqual([]);
});

test('no name means one thing in one entry point and another in the next', () => {
  // A game has a subpath of its own so that it can use short names, such as `doNothingAgent`, again.
  const all = ENTRY_POINTS.filter((entry) => !entry.startsWith('counteroffer/markets/')).flatMap(exportsOf);
  const clashes = all.filter(({ name, symbol }) => all.some((other) => other.name === name && other.symbol !== symbol));
  expect(clashes.map(({ name }) => name)).toEqual([]);
});

describe('the API of release 1.0.0', () => {
  const released = readReport(releasedReport());
  const today = readReport(report);

  test.each(['exports', 'commands'])('has all its %s', (section) => {
    const items = (api) => api[section].flatMap(([title, ...lines]) => lines.map((line) => `${title}: ${line}`));
    const kept = new Set(items(today));
    expect(items(released).filter((item) => !kept.has(item))).toEqual([]);
  });

  test('has all its members, and types that can stand for those it had', () => {
    expect(incompatibilities(released, today)).toEqual([]);
  });

  test('would be found broken by each kind of change', () => {
    const imagined = {
      exports: [['counteroffer', 'Rules', 'Status', 'Time', 'Ufun', 'integer', 'timeBased', 'tough']],
      declarations: [
        'interface Rules { readonly gone?: number; readonly nSteps?: number }',
        "type Status = 'agreement' | 'timedOut';",
        'interface Time { readonly step: number }',
        'declare class Ufun { readonly reservedValue: string }',
        'declare function integer(max: number): unknown;',
        'interface CurveOptions { readonly gone?: number }',
        'declare function timeBased(options?: CurveOptions): unknown;',
        'declare function tough(options?: { name?: string; gone?: number }): unknown;',
      ],
    };
    const found = incompatibilities(imagined, today);
    expect(found.map(({ problem }) => problem).sort()).toEqual([
      'Rules has lost gone',
      'Status is wider',
      'Time is narrower',
      'Ufun is wider',
      'integer is wider',
      'timeBased has lost (0).gone',
      'timeBased is wider',
      'tough has lost (0).gone',
    ]);
  });
});
