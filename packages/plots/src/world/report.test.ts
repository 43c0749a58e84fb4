import { createSupplyChain, generateSupplyChain, randomAgent } from '@counteroffer/markets';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { seriesColour } from '../frame/theme.ts';
import { plotBalances, plotTrade, worldReport } from './index.ts';

const NAME = '<script>alert(1)</script>';
const config = generateSupplyChain({ game: 'standard', nDays: 4, levels: [2, 1, 2], cash: 0.1 });
const world = () => createSupplyChain(config, { agents: [{ ...randomAgent(), name: NAME }] });
const count = (source, selector) => parseHTML(source).document.querySelectorAll(selector).length;

test('there is a line for each factory, and two for each product', () => {
  const result = world().run();
  expect(count(plotBalances(result), '.balance path')).toBe(5);
  expect(['.price path', '.units path'].map((selector) => count(plotTrade(result), selector))).toEqual([4, 4]);
});

test("the report lists every contract, and keeps an agent's name as text", () => {
  const result = world().run();
  const report = worldReport(result, { title: NAME });
  expect(count(report, 'script')).toBe(0);
  expect(count(report, 'section:last-of-type tbody tr')).toBe(result.contracts.length);
  expect(report).toContain('Bankruptcy');
});

test('a world that has not started can be drawn, and anything else is refused', () => {
  expect(worldReport(world().result)).not.toMatch(/NaN|undefined/);
  expect(() => worldReport(config)).toThrow("a supply chain's run");
});

test('each line is named in its own colour, and no product has the colour of an agent', () => {
  const agents = Array.from({ length: 10 }, (_, at) => ({ ...randomAgent(), name: `agent ${at}` }));
  const result = createSupplyChain(config, { agents }).run();
  const [balances, trade] = [plotBalances(result), plotTrade(result)].map((svg) => parseHTML(svg).document);
  const namesIn = (figure) => [...figure.querySelectorAll('.names text')];
  const coloursOf = (nodes, attribute) => [...nodes].map((node) => node.getAttribute(attribute)).sort();
  expect(
    namesIn(balances)
      .map((name) => name.textContent)
      .sort(),
  ).toEqual(result.factories.map(({ id, agent }) => `${id} · ${agent}`).sort());
  expect(namesIn(trade).filter((name) => name.textContent === 'Product 1')).toHaveLength(2);
  expect(coloursOf(namesIn(balances), 'fill')).toEqual(coloursOf(balances.querySelectorAll('.balance'), 'stroke'));
  const products = coloursOf(trade.querySelectorAll('.price, .units'), 'stroke');
  expect(coloursOf(namesIn(trade), 'fill')).toEqual(products);
  expect(new Set(products).size).toBe(4);
  for (const at of agents.keys()) expect(products).not.toContain(seriesColour(at));
});
