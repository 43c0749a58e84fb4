import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { tempFile } from './command-line.fixtures.ts';

const SCENARIO = 'counteroffer: 1\nissues:';
const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('\n');

function inSmallHeap(...args) {
  return spawnSync(process.execPath, ['--max-old-space-size=512', 'dist/cli.js', ...args], { encoding: 'utf8' });
}

test.each([
  ['run', 'block.yaml', () => SCENARIO + '\n- 1'.repeat(1_900_000), 'issues[0] must be a map'],
  ['run', 'longer.yaml', () => SCENARIO + '\n- 1'.repeat(2_100_000), 'more than 2,000,000 keys and values'],
  ['run', 'flow.yaml', () => `${SCENARIO} [${'1,'.repeat(1_900_000)}]`, 'issues[0] must be a map'],
  ['run', 'a.xml', () => `<negotiation_template>${'<a b="1"/>'.repeat(1_900_000)}`, 'cut off'],
  ['curve', 'a.csv', () => `amount,utility${'\n1,1'.repeat(1_900_000)}`, '1,900,000 answers'],
])('%s refuses %s by name', (command, name, text, problem) => {
  const { status, stderr } = inSmallHeap(command, tempFile(name, text()));
  expect(status).toBe(1);
  expect(stderr).toContain(name);
  expect(stderr).toContain(problem);
});

test('a table with more results than the heap holds is refused', () => {
  const table = `name,price,menu,staff,stations,notice\n${lines(400_000, (at) => `n${at},30,buffet,4,2,3`)}`;
  const { stderr } = inSmallHeap('tree', 'docs/examples/catering/client.yaml', tempFile('a.csv', table));
  expect(stderr).toContain('a.csv: 400,000 alternatives need more memory');
});

test('a YAML table of nearly 2,000,000 nodes is played', () => {
  const rows = lines(280_000, (at) => `    - [{ a: ${at % 1000}, b: ${Math.floor(at / 1000)} }, 1]`);
  const text = `${SCENARIO}
- { name: a, kind: integer, min: 0, max: 999 }
- { name: b, kind: integer, min: 0, max: 279 }
profiles:
- { name: p, kind: mapping, utilities: [], default: 1 }
- name: q
  kind: mapping
  utilities:
${rows}`;
  const { stdout } = inSmallHeap('run', tempFile('a.yaml', text), '--steps', '2', '--json');
  expect(JSON.parse(stdout).status).toBe('agreement');
});
