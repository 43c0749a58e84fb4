/** A package imports only from the rows above its own. */
const rows = [
  ['core'],
  ['files', 'outcomes'],
  ['preferences'],
  ['analysis', 'decisions', 'scenarios'],
  ['sao'],
  ['bridges'],
  ['testing', 'elicitation', 'markets', 'tournaments'],
  ['plots'],
  ['cli'],
];

const anyOf = (names) => `^packages/(${names.join('|')})/`;
const tests = '\\.(test|test-d|fixtures)\\.ts$';

const direction = rows.flatMap((row, level) =>
  row.map((name) => ({
    name: `${name}-imports-only-from-above`,
    from: { path: anyOf([name]), pathNot: tests },
    to: { path: '^packages/', pathNot: anyOf([name, ...rows.slice(0, level).flat()]) },
  })),
);

const rules = [
  ...direction,
  { name: 'every-package-has-a-row', from: { path: '^packages/[^/]+/', pathNot: [anyOf(rows.flat()), tests] }, to: {} },
  {
    name: 'only-through-entry-points',
    from: { path: '^packages/([^/]+)/', pathNot: tests },
    to: {
      path: '^packages/',
      pathNot: ['^packages/$1/', '^packages/[^/]+/src/(index|internal|yaml|disk/index)\\.ts$'],
    },
  },
  { name: 'no-cycles', from: {}, to: { circular: true } },
  { name: 'no-test-code-in-source', from: { pathNot: tests }, to: { path: tests } },
  { name: 'resolvable', from: { pathNot: tests }, to: { couldNotResolve: true } },
  {
    name: 'runs-in-a-browser',
    from: {
      path: '^packages/',
      pathNot: [tests, '^packages/cli/', '^packages/bridges/hosts/', '^packages/[^/]+/src/(disk|node)/'],
    },
    to: { dependencyTypes: ['core'] },
  },
];

module.exports = {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    doNotFollow: { path: ['node_modules', '^dist/'] },
    exclude: { path: '^packages/[^/]+/node_modules' },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
