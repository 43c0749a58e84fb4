import { expect, test } from 'vitest';
import { builtSite } from './built-site.fixtures.ts';

const open = builtSite();
const heading = (page) => page.locator('h1').first().innerText();

async function openLoaded(address) {
  const page = await open(address);
  await page.waitForFunction(() => document.querySelector('#app').__vue_app__);
  return page;
}

test('the bars lead between pages at any depth, with no reload', async () => {
  const page = await openLoaded('api/markets/factory-game.html');
  await page.evaluate('globalThis.isFirstLoad = true');
  await page.locator('.VPSidebar').getByRole('link', { name: 'analysis' }).click();
  await expect.poll(() => heading(page)).toContain('counteroffer/analysis');
  await page.locator('.VPNavBarMenu').getByRole('link', { name: 'Playground' }).click();
  await page.waitForSelector('.plane svg');
  expect(await page.evaluate('globalThis.isFirstLoad')).toBe(true);
});

test('the search finds an export, and leads to it', async () => {
  const page = await openLoaded('./');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.locator('#localsearch-input').fill('paretoFrontier');
  await page.locator('.VPLocalSearchBox a[href$="/api/analysis.html#paretofrontier"]').click();
  await expect.poll(() => heading(page)).toContain('counteroffer/analysis');
});

test("a page's figure shows, and its link to an example leads to the code", async () => {
  const page = await openLoaded('./');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.locator('#localsearch-input').fill('Figures and reports');
  await page.locator('.VPLocalSearchBox a[href$="figures.html#figures-and-reports"]').click();
  const figure = page.getByAltText('The utility plane of a job offer');
  await expect.poll(() => figure.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  await page.getByRole('link', { name: 'examples/utility-plane.ts' }).click();
  await expect.poll(() => page.locator('main').innerText()).toContain("import { writeFile } from 'node:fs/promises'");
});

test('the search puts an export before the methods of the same name', async () => {
  const page = await openLoaded('./');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.locator('#localsearch-input').fill('negotiate');
  const first = page.locator('.VPLocalSearchBox a[href*="/api/"]').first();
  expect(await first.getAttribute('href')).toMatch(/sao\.html#negotiate$/);
});
