import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { builtSite } from '../built-site.fixtures.ts';
import { play } from './engine/play.ts';
import { fragmentOf, setupIn } from './model/link.ts';
import { HOSTILE, HOSTILE_FILE, setupWith, tableSource } from './setups.fixtures.ts';

const JOB_OFFER = path.join(import.meta.dirname, '../../examples/job-offer');
const open = builtSite();

const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });
const textOf = (page, selector) => expect.poll(() => page.locator(selector).innerText());
const upload = ({ name, text }) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

async function openWith(part, options) {
  const page = await open(`playground.html${part ? await fragmentOf(setupWith(part)) : ''}`, options);
  await page.waitForSelector('.stage');
  return page;
}

async function copied(page, name) {
  await button(page, name).click();
  await textOf(page, '.share output').toContain(`${name.split(' ').at(-1)} is copied`);
  return page.evaluate('navigator.clipboard.readText()');
}

test('the first view is a good deal, which the keyboard steps through', async () => {
  const page = await openWith();
  await textOf(page, '.card h2').toBe('A deal on the Pareto frontier');
  await page.waitForSelector('.plane .agreement', { state: 'attached' });
  await page.getByLabel('Moment').press('Home');
  await textOf(page, '.card h2').toBe('candidate offers');
  await button(page, 'Step forward').press('Enter');
  await textOf(page, '.card h2').toBe('employer offers');
  expect(await page.locator('.plane').textContent()).toContain('Offer 2');
  expect(await page.locator('.plane .agreement').count()).toBe(0);
  await button(page, 'Step back').press('Space');
  await textOf(page, '.card h2').toBe('candidate offers');
  await button(page, 'Play').press('Enter');
  await button(page, 'Replay').waitFor();
});

test('a person plays by keyboard, learns a better deal, and can repeat it all', async () => {
  const page = await openWith({ players: ['linear', 'conceder'] });
  await button(page, 'Play as candidate').press('Enter');
  await textOf(page, ':focus').toBe('Make an offer');
  await page.getByRole('slider', { name: 'Salary' }).press('ArrowLeft');
  await textOf(page, '.send output').toContain('0.980');
  await button(page, 'Send the offer').press('Enter');
  await textOf(page, ':focus').toBe('employer offers');
  await button(page, 'Start from theirs').press('Enter');
  await page.getByRole('radio', { name: /in 3 months/ }).press('Space');
  await button(page, 'Walk away').press('Enter');
  await textOf(page, ':focus').toBe('candidate walked away');
  await textOf(page, '.deals').toContain('Better for both');

  const link = await copied(page, 'Copy a link');
  const setup = await setupIn(new URL(link).hash);
  expect(setup.moves).toEqual([[79, '4 days', '32 days', 'in 3 months'], 'end']);
  expect(await copied(page, 'Copy the script')).toBe((await play(setup)).script);
  await textOf(await open(link), '.card').toBe(await page.locator('.card').innerText());
});

test("the page is the same for any partner's utilities until the end", async () => {
  const markup = async (theirs) => {
    const source = tableSource(
      [
        [1, 0],
        [0.2, theirs],
      ],
      [0, theirs / 7],
    );
    const page = await openWith({ source, players: ['person', 'tough'], moves: [['a']] });
    await textOf(page, '.send output').toContain('1.000');
    const during = await page.locator('#app').innerHTML();
    await button(page, 'Accept').click();
    await textOf(page, '.deals').toContain(String(theirs));
    return during;
  };
  expect(await markup(0.777)).toBe(await markup(55.5));
});

test("a bad file's error shows in place, and a chosen folder or dropped files then play", async () => {
  const page = await openWith({ source: { kind: 'supplyContract' } });
  await page.getByLabel('Open files').setInputFiles(upload({ name: 'bad.yaml', text: 'counteroffer: 1\nissues: [' }));
  await textOf(page, '[role=alert]').toMatch(/bad\.yaml.*2/);
  await page.getByLabel('Open a folder').setInputFiles(JOB_OFFER);
  await textOf(page, '.playground > header p').toBe('job-offer: 4 issues, 756 outcomes');
  expect(await page.getByRole('alert').count()).toBe(0);

  const texts = ['domain.xml', 'candidate.xml', 'employer.xml'].map((name) =>
    readFileSync(path.join(JOB_OFFER, name), 'utf8'),
  );
  const dataTransfer = await page.evaluateHandle((contents) => {
    const transfer = new DataTransfer();
    for (const [at, text] of contents.entries()) transfer.items.add(new File([text], `dropped${at}.xml`));
    return transfer;
  }, texts);
  await page.dispatchEvent('.playground', 'drop', { dataTransfer });
  await button(page, 'Play as dropped2').waitFor();
});

test('names stay text, and a phone needs no sideways scrolling', async () => {
  const page = await openWith(undefined, {
    viewport: { width: 360, height: 740 },
    hasTouch: true,
    colorScheme: 'dark',
  });
  const expectTame = async () => {
    await textOf(page, '.stage').toContain(HOSTILE[1]);
    const facts =
      '[globalThis.hacked, document.querySelector(".playground img"), document.documentElement.scrollWidth]';
    expect(await page.evaluate(facts)).toEqual([undefined, null, 360]);
  };
  await page.getByText('Scenario and players').tap();
  await page.getByLabel('Open files').setInputFiles(upload(HOSTILE_FILE));
  await expectTame();
  await page.getByLabel('Second profile').selectOption('2');
  await button(page, `Play as ${HOSTILE[3]}`).tap();
  await button(page, 'Accept').waitFor();
  await expectTame();
});

test('a long run can be stopped, and the next one works', async () => {
  const source = { kind: 'random', seed: 0, issues: 50, values: 100, conflict: 1 };
  const page = await open(
    `playground.html${await fragmentOf(setupWith({ source, players: ['paretoSeeker', 'dealmaker'], nSteps: 1000 }))}`,
  );
  await button(page, 'Stop').click();
  await textOf(page, '[role=alert]').toContain('Stopped');
  await page.getByLabel('Scenario', { exact: true }).selectOption('itemDivision');
  await page.waitForSelector('.plane svg');
});

test('a damaged link says so, above the first view', async () => {
  const page = await open('playground.html#v1.abc');
  await textOf(page, '[role=alert]').toContain('This link cannot be read');
  await page.waitForSelector('.plane svg');
});
