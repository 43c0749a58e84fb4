import { mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { BUILT, built, SCENARIOS, start, tempFiles } from './commands/tournament.fixtures.ts';

/** A project that has Counteroffer installed. */
function project(files) {
  const file = tempFiles({ 'package.json': '{ "type": "module" }', ...files });
  mkdirSync(file('node_modules'));
  symlinkSync(path.dirname(path.dirname(BUILT)), file('node_modules/counteroffer'));
  return file;
}

const COMMANDS = [['run'], ['tournament'], ['tournament', '--workers', 0]].map((it) => [it]);
const play = ([command, ...args], module) =>
  built(command, SCENARIOS[0], '--strategies', `conceder,${module}`, '--json', ...args).finished;

const TYPED = {
  'mine.ts': `
    import { defineStrategy, invert, type Strategy } from 'counteroffer';
    import { Answer, Options } from './lib';
    const options: Options = { least: 0.8 };
    export default defineStrategy('mine', ({ ufun }) => ({
      propose: () => invert(ufun).worstIn([options.least, 1]),
      respond: ({ offer }) => (ufun.evaluate(offer) >= options.least ? Answer.Yes : Answer.No),
    })) satisfies Strategy;`,
  'lib.ts': "export enum Answer { Yes = 'accept', No = 'reject' }\nexport interface Options { least: number }",
  'wrapper.js': "export { default } from './mine.ts';",
  'plain.js': `
    import { defineStrategy, invert } from 'counteroffer';
    export default defineStrategy('mine', ({ ufun }) => ({
      propose: () => invert(ufun).worstIn([0.8, 1]),
      respond: ({ offer }) => (ufun.evaluate(offer) >= 0.8 ? 'accept' : 'reject'),
    }));`,
};

test.each(COMMANDS)('%j plays TypeScript as it plays JavaScript', async (command) => {
  const file = project(TYPED);
  const expected = await play(command, file('plain.js'));
  expect(expected.code).toBe(0);
  for (const name of ['mine.ts', 'wrapper.js']) expect(await play(command, file(name))).toEqual(expected);
});

test.each([
  [{ 'mine.js': '\n\nexport default { a: 1 b: 2 };' }, /mine\.js": Unexpected token.* \(mine\.js, line 3\)/],
  [{ 'mine.ts': 'const a: number = 1;\nconst = 2;' }, /mine\.ts": Unexpected token.* \(mine\.ts, line 2\)/],
  [{ 'mine.cjs': 'let a;\nlet a;' }, /already been declared.* \(mine\.cjs, line 2\)/],
  [{ 'mine.js': "import './lib.js';", 'lib.js': '\nif (;' }, /mine\.js": Unexpected token.* \(lib\.js, line 2\)/],
  [{ 'mine.js': "\nimport { nothing } from 'counteroffer';" }, /export named 'nothing' \(mine\.js, line 2\)/],
  [{ 'mine.js': "\n\nJSON.parse('{');" }, /JSON.* \(mine\.js, line 3\)/],
  [{ 'mine.ts': 'interface A {\n  a: 1;\n}\nmissing();' }, /missing is not defined \(mine\.ts, line 4\)/],
])('the line is named in which %j fails to load', async (files, message) => {
  const module = project(files)(Object.keys(files)[0]);
  for (const command of ['run', 'tournament']) {
    expect(await play([command], module)).toMatchObject({ code: 1, err: expect.stringMatching(message) });
  }
});

function script(file) {
  return start(process.execPath, [file('script.js')], { cwd: file('') }).finished;
}

const OPENING = `
  import { writeFileSync } from 'node:fs';
  import { randomScenario } from 'counteroffer/scenarios';
  import { runTournament } from 'counteroffer/tournaments';
  const scenarios = [randomScenario({ seed: 1 })];`;

test.each([
  ['mine.js', 'export default'],
  ['mine.ts', 'export default'],
  ['mine.cjs', 'module.exports ='],
])(
  'on the calling thread, %s plays as it has been edited, even if the script had imported it',
  async (name, exporting) => {
    const file = project({
      'script.js': `${OPENING}
      const source = (answer) => \`${exporting} { name: 'mine', create: ({ space, rng }) =>
        ({ propose: () => space.random(rng), respond: () => '\${answer}' }) };\`;
      writeFileSync('${name}', source('end'));
      await import('./${name}').catch(() => {});
      for (const answer of ['accept', 'reject', 'accept']) {
        writeFileSync('${name}', source(answer));
        const { ranking } = await runTournament({ strategies: ['./${name}'], scenarios, workers: 0 });
        console.log(ranking[0].scores.agreementRate.mean);
      }`,
    });
    expect(await script(file)).toMatchObject({ code: 0, out: '1\n0\n1\n' });
  },
);

test('a script that exports its own strategy, and runs only on the main thread, runs once and ends', async () => {
  const file = project({
    'script.js': `${OPENING}
      import { isMainThread } from 'node:worker_threads';
      export { tough as default } from 'counteroffer';
      if (isMainThread) runTournament({ strategies: ['./script.js'], scenarios }).then(({ games }) => console.log(games));`,
  });
  expect(await script(file)).toEqual({ code: 0, out: '1\n', err: '' });
});

test.each(['process.exit(0)', 'new Promise(() => {})'])(
  'a strategy that answers with %s does not pass for success',
  async (act) => {
    const file = project({
      'mine.js': `export default { name: 'mine', create: () => ({ propose: () => ${act}, respond: () => ${act} }) };`,
    });
    for (const command of [['run'], ['tournament', '--workers', 0]]) {
      expect(await play(command, file('mine.js'))).toMatchObject({
        code: 1,
        out: '',
        err: expect.stringContaining('did not finish'),
      });
    }
  },
);
