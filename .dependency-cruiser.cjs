/** A package imports only from the rows above its own. */
const rows = [
  ['core'],
  ['files', 'outcomes'],
  ['preferences'],
  ['analysis', 'decisions', 'scenarios'],
  ['sao'],
  ['bridges', 'language-models', 'protocols'],
  ['testing', 'elicitation', 'markets', 'tournaments'],
  ['plots'],
  ['cli'],
];

/** The folders of these packages stack in the same way. */
const folderRows = {
  sao: [
    ['mechanism'],
    ['checkpoints'],
    ['sessions'],
    ['components'],
    ['negotiators'],
    ['controllers', 'inverter-deals'],
  ],
  markets: [['core'], ['economy', 'supply-chain'], ['factory-game', 'open-market']],
};

const anyOf = (names) => `^packages/(${names.join('|')})/`;
const tests = '\\.(test|test-d|fixtures)\\.ts$';

const direction = rows.flatMap((row, level) =>
  row.map((name) => ({
    name: `${name}-imports-only-from-above`,
    from: { path: anyOf([name]), pathNot: tests },
    to: { path: '^packages/', pathNot: anyOf([name, ...rows.slice(0, level).flat()]) },
  })),
);

const folderDirection = Object.entries(folderRows).flatMap(([name, folders]) => {
  const within = (names) => `^packages/${name}/src/(${names.join('|')})/`;
  const stacked = folders.flatMap((row, level) =>
    row.map((folder) => ({
      name: `${name}-${folder}-imports-only-from-above`,
      from: { path: within([folder]), pathNot: tests },
      to: { path: anyOf([name]), pathNot: within([folder, ...folders.slice(0, level).flat()]) },
    })),
  );
  const stray = { path: within(['[^/]+']), pathNot: [within(folders.flat()), tests] };
  return [...stacked, { name: `every-folder-of-${name}-has-a-row`, from: stray, to: {} }];
});

const rules = [
  ...direction,
  ...folderDirection,
  { name: 'every-package-has-a-row', from: { path: '^packages/[^/]+/', pathNot: [anyOf(rows.flat()), tests] }, to: {} },
  {
    name: 'only-through-entry-points',
    from: { path: '^packages/([^/]+)/', pathNot: tests },
    to: {
      path: '^packages/',
      pathNot: [
        '^packages/$1/',
        '^packages/[^/]+/src/(index|internal|yaml|(csv|disk|factory-game|open-market)/index)\\.ts$',
      ],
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
