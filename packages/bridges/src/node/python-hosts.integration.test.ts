// What all Python hosts share, tried through that of NegMAS.
import { AsyncLocalStorage } from 'node:async_hooks';
import { appendFileSync, readdirSync } from 'node:fs';
import { afterEach, expect, test } from 'vitest';
import { returning, standIn } from '../platforms/negmas.fixtures.ts';
import { probeOf } from '../probes.ts';
import { play } from '../programs.fixtures.ts';
import { hostFile } from './hosts.ts';
import { stopPrograms } from './pool.ts';

afterEach(() => stopPrograms());

const dataOf = async (strategy, options, own) =>
  (await play(strategy, { nSteps: 1, onFault: 'throw', ...options }, own)).offers[0].data;

test('neither an agent nor its children can reach the channel', async () => {
  const child = 'subprocess.run([sys.executable, "-c", "import sys; print(repr(sys.stdin.read()))"]).returncode';
  const { agent } = standIn(
    returning('Loud', `offer({"did": [print("{}"), os.write(1, b"raw"), sys.stdin.read(), ${child}]})`),
  );
  let output = '';
  const strategy = agent('Loud', { onOutput: (text) => (output += text) });
  expect(await dataOf(strategy)).toEqual({ did: [null, 3, '', 0] });
  await dataOf(strategy);
  expect(output).toMatch(/\{\}\s+raw''/);
});

test('output is never heard in the name of another session that started the process', async () => {
  const { agent } = standIn(returning('Loud', 'offer({"did": [print("."), __import__("time").sleep(0.1)]})'));
  const [session, heardIn] = [new AsyncLocalStorage(), []];
  await session.run('first', () => dataOf(agent('Loud')));
  await session.run('second', () => dataOf(agent('Loud', { onOutput: () => heardIn.push(session.getStore()) })));
  expect(heardIn).toContain('second');
  expect(heardIn).not.toContain('first');
});

test("users' modules may have the names of the hosts' own, whose folder is not written to", async () => {
  const names = ['hosting', 'messages', 'formulas', 'negmas_game'];
  const files = Object.fromEntries(names.map((name) => [`${name}.py`, 'OWNER = "user"']));
  const source = returning('Own', `offer({"owners": [${names.map((name) => `${name}.OWNER`)}]})`);
  const { agent } = standIn(
    `import ${names}\n${source}${returning('Late', 'offer({"owner": __import__("hosting").OWNER})')}`,
    files,
  );
  expect(await dataOf(agent('Own'))).toEqual({ owners: names.map(() => 'user') });
  expect(await dataOf(agent('Late'))).toEqual({ owner: 'user' });
  expect(readdirSync(hostFile(''))).not.toContain('__pycache__');
});

test('a seed repeats every draw, also of generators that are made without one', async () => {
  const draws = 'random.random(), random.Random().random(), random.Random().random(), LASTING.random()';
  const { agent } = standIn(`LASTING = random.Random()${returning('Dicing', `offer({"draws": [${draws}]})`)}`);
  const drawsUnder = async (seed) => (await dataOf(agent('Dicing'), { seed })).draws;
  const [first, other] = [await drawsUnder(1), await drawsUnder(2)];
  expect(new Set([...first, ...other]).size).toBe(8);
  expect(await drawsUnder(1)).toEqual(first);
  stopPrograms();
  expect(await drawsUnder(2)).toEqual(other);
});

test('names are made fit for files, and stay apart', async () => {
  const { agent } = standIn(returning('Naming', 'offer({"name": self.name})'));
  const names = [];
  for (const name of ['Zoë_2', '../a:b', '../a/b', 'CON', '長'.repeat(200)]) {
    names.push((await dataOf(agent('Naming'), { showNames: true }, { name })).name);
  }
  expect(names[0]).toBe('Zoë_2');
  for (const name of names.slice(1)) expect(name).toMatch(/^(a-b|CON|長{33})-[0-9a-f]{8}$/);
  expect(new Set(names).size).toBe(5);
});

test('each failure is one line with its place or its mend, and the process goes on', async () => {
  const classes = { Pid: 'offer({"pid": os.getpid()})', Raising: 'random.choice([])', Exiting: 'sys.exit(3)' };
  const files = {
    'broken.py': '\ndef (',
    'needy.py': 'import no_such_library',
    'misled.py': 'import pack.elsewhere',
    'pack/__init__.py': 'from . import inner',
    'pack/inner.py': 'class Deep: pass',
  };
  const { agent } = standIn(
    Object.entries(classes)
      .map(([name, body]) => returning(name, body))
      .join(''),
    files,
  );
  const before = await dataOf(agent('Pid'));
  for (const [name, message] of Object.entries({
    Raising: /"negmas:mine.Raising": IndexError: .* \(.*mine\.py, line 12\)/,
    Exiting: /SystemExit: it called exit\(3\) \(.*mine\.py, line 16\)/,
    Rising: /The module 'mine' has no class 'Rising'. It has 'Raising'/,
    'broken.A': /SyntaxError: .*broken\.py, line 2/,
    'needy.A': /The module 'needy' needs the module 'no_such_library'/,
    'misled.A': /needs the module 'pack.elsewhere', which the 'pack' of .*__init__\.py lacks.*first on PYTHONPATH/,
    'absent.inner.A': /There is no module 'absent' in .*PYTHONPATH/,
    'pack.inner': /is a module. Add the name of its class. It has 'Deep'/,
  })) {
    await expect(dataOf(agent(name))).rejects.toThrow(message);
  }
  expect(await dataOf(agent('Pid'))).toEqual(before);
});

test("the digest follows the agent's code and the modules beside it that it uses, wherever they lie", async () => {
  const folder = () => standIn(`import helper${returning('A', 'offer()')}`, { 'helper.py': '', 'other.py': '' });
  const { agent, file } = folder();
  const digestAfterEditing = (name) => {
    appendFileSync(file(name), '\nE = 1\n');
    stopPrograms();
    return probeOf(agent('A')).load();
  };
  const digests = [await probeOf(folder().agent('A')).load()];
  for (const name of ['other.py', 'helper.py', 'mine.py']) digests.push(await digestAfterEditing(name));
  expect(digests[1]).toBe(digests[0]);
  expect(new Set(digests).size).toBe(3);
});

test('the digest follows constants, imports of imports, late imports and those from outside a package', async () => {
  const files = {
    'pack/__init__.py': '',
    'pack/own/__init__.py': '',
    'pack/own/agent.py': 'from mine import A as Base\nfrom ..shared import (\n  E,\n)\nclass B(Base): pass',
    'pack/shared.py': 'E = 1',
    'pack/rival.py': '',
    'settings.py': 'import os; from deep import E',
    'deep.py': 'E = 1',
    'late.py': '',
  };
  const { agent, file } = standIn(`from settings import E\ndef f(): import late${returning('A', 'offer()')}`, files);
  const digestAfterEditing = (name) => {
    appendFileSync(file(name), '\nF = 1\n');
    stopPrograms();
    return probeOf(agent('pack.own.agent.B')).load();
  };
  const digests = [];
  for (const name of ['mine.py', 'settings.py', 'deep.py', 'late.py', 'pack/shared.py', 'pack/rival.py']) {
    digests.push(await digestAfterEditing(name));
  }
  expect(new Set(digests).size).toBe(5);
  expect(digests[5]).toBe(digests[4]);
});
