import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { counteroffer, tempFile } from '../command-line.fixtures.ts';

const [CLIENT, OFFERS, FORECASTS, CATERER] = ['client.yaml', 'offers.csv', 'forecasts.csv', 'caterer.ut'].map(
  (name) => `docs/examples/catering/${name}`,
);
const tree = (...args) => counteroffer('tree', ...args);

test('a hierarchy alone is outlined', async () => {
  expect((await tree(CLIENT)).out).toMatch(/^ {6}short queues +isolines +value +staff, stations$/m);
});

test('a table is ranked, and an override changes the ranking', async () => {
  const { out, err } = await tree(CLIENT, OFFERS);
  expect(out).toMatch(/^ +1 +Long Table +0.787$/m);
  expect(err).toBe('');
  const thrifty = JSON.parse((await tree(CLIENT, OFFERS, '--set', 'cost weight=100', '--json')).out);
  expect(thrifty).toMatchObject({ version: 1, parameters: { 'cost weight': 100 } });
  expect(thrifty.alternatives[0].name).toBe('Crumb & Co');
});

test('a table from a German spreadsheet gives the same', async () => {
  const text = readFileSync(OFFERS, 'utf8').replaceAll(',', ';').replaceAll('.', ',').replace('price', 'Price');
  const saved = tempFile('offers.csv', Buffer.from(`Angebote;;\r\n;;\r\n${text}`, 'latin1'));
  expect(await tree(CLIENT, saved, '--csv')).toEqual(await tree(CLIENT, OFFERS, '--csv'));
});

test('samples are summarized and compared in a report', async () => {
  const report = tempFile('out.html', '');
  const { out } = await tree(CLIENT, FORECASTS, '--samples', '--csv', '--reference', 'Canteen', '--report', report);
  expect(out).toMatch(/^rank,alternative,objective,q05,median,q95,mean,count\n1,Long Table,overall,/);
  expect(readFileSync(report, 'utf8')).toContain('Canteen (above) and Long Table (below)');
});

test('a utility tree is weighed, ranked and drawn', async () => {
  expect((await tree(CATERER)).out).toMatch(/^ +1 +Summer wedding +0.692 +1.000$/m);
  expect((await tree(CATERER, '--dot')).out).toContain('[label="Price\\nweight: 0.46"]');
});

test('each radar chart gets a file of its own inside the folder', async () => {
  const file = tempFile('a.ut', '-- Alternatives\n* a b\n* A/b\n* ../up\n* nul\n');
  const folder = path.join(path.dirname(file), 'charts');
  await tree(file, '--radar', folder);
  expect(readdirSync(folder).sort()).toEqual(['A_b_2.svg', '___up.svg', '_nul.svg', 'a_b.svg']);
});

test.each([
  [[CLIENT, OFFERS, '--set', 'rsk=1'], 'Did you mean "risk"?'],
  [[CLIENT, OFFERS, '--set', 'risk=1,5'], 'risk=1.5'],
  [[CLIENT, 'docs/examples/catering/margins.csv'], 'there is no column "price"'],
  [[CLIENT, FORECASTS], 'comes twice'],
  [[CLIENT, '--dot'], '--dot is for a .ut file'],
  [[CATERER, '--samples'], '--samples is for a hierarchy'],
  [['nowhere.yaml'], 'Cannot read "nowhere.yaml"'],
])('%j is refused', async (args, message) => {
  expect(await tree(...args)).toMatchObject({ code: 1, out: '', err: expect.stringContaining(message) });
});

test('the example negotiates a deal that both sides prefer to none', async () => {
  vi.spyOn(console, 'log').mockImplementationOnce(() => {});
  const { result } = await import('../../../../docs/examples/catering/negotiate.ts');
  expect(result.status).toBe('agreement');
  expect(Math.min(...result.utilities)).toBeGreaterThan(0.4);
});

test('a row of totals is not ranked', async () => {
  const totalled = await tree(CLIENT, tempFile('a.csv', `${readFileSync(OFFERS)}Total,173.65,,27,13,24\n`));
  expect(totalled.out).toBe((await tree(CLIENT, OFFERS)).out);
  expect(totalled.err).toMatch(/^warning: .*line 6: "Total" is left out/);
});

test('a utility tree in another code page is read on request', async () => {
  const file = tempFile('a.ut', Buffer.from('-- Utility\n* [1] \xbc\xdb\xb8\xf1\n', 'latin1'));
  expect(await tree(file)).toMatchObject({ code: 1, err: expect.stringContaining('"价格" in gbk') });
  expect((await tree(file, '--encoding', 'gbk')).out).toContain('价格');
});

test("the table's code page leaves a hierarchy in UTF-8 alone", async () => {
  const file = tempFile('a.yaml', readFileSync(CLIENT, 'utf8').replace('overall', 'général'));
  const table = tempFile('a.csv', Buffer.from(readFileSync(OFFERS, 'utf8'), 'latin1'));
  expect((await tree(file, table, '--encoding', 'windows-1250', '--csv')).out).toContain('Café Doré,général');
});
