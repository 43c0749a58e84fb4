import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { run, scratchFolder } from '../command-line.fixtures.ts';

test('the procurement example plays alike in code, from its file and by the command, and is reported', async () => {
  const inFolder = scratchFolder();
  const { argv } = process;
  process.argv = ['node', 'procurement.ts', inFolder()];
  onTestFinished(() => {
    process.argv = argv;
  });
  vi.spyOn(console, 'log').mockImplementationOnce(() => {});
  const { inCode, fromFile } = await import('../../../../docs/examples/procurement.ts');

  const { agreement, utilities, offers } = inCode.result;
  expect(agreement).toEqual({ price: 12.29, quantity: 650, delivery: 'express', payment: 'in 30 days' });
  expect(utilities).toEqual([expect.closeTo(0.60875, 9), expect.closeTo(0.509875 * 0.9 ** (67 / 101), 9)]);
  const overspenders = offers.filter(({ outcome }) => outcome.price * outcome.quantity > 8000.001);
  expect(new Set(overspenders.map(({ party }) => party))).toEqual(new Set([1]));
  expect(fromFile.result).toEqual(inCode.result);

  const { out } = await run(inFolder('procurement.yaml'), '--strategies', 'linear,linear', '--steps', '100', '--json');
  expect(JSON.parse(out)).toMatchObject({ agreement, utilities, offers });
  const text = await run(inFolder('procurement.yaml'), '--strategies', 'linear,linear', '--steps', '100');
  expect(text.out).toContain(`A private constraint of buyer rules out ${overspenders.length} offers`);
  expect(readFileSync(inFolder('report.html'), 'utf8')).toMatch(/12\.29.*private constraint of buyer/s);
});
