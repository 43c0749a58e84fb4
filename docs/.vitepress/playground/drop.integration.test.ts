// Folders on the disk, dropped as from a file manager: a scripted DataTransfer cannot hold one.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { builtSite } from '../built-site.fixtures.ts';

const open = builtSite();
const textOf = (page, selector) => expect.poll(() => page.locator(selector).innerText());
const TITLE = '.playground > header p';

/** The job offer's files, with a prefix to each name and with the issue "Salary" renamed. */
const jobFiles = (prefix = '', issue = 'Salary') =>
  Object.fromEntries(
    ['domain.xml', 'candidate.xml', 'employer.xml'].map((name) => [
      prefix + name,
      readFileSync(new URL(`../../examples/job-offer/${name}`, import.meta.url), 'utf8').replaceAll('Salary', issue),
    ]),
  );

function folderOf(name, files) {
  const top = mkdtempSync(path.join(tmpdir(), 'dropped-'));
  onTestFinished(() => rmSync(top, { recursive: true }));
  for (const [file, text] of Object.entries(files)) {
    const target = path.join(top, name, file);
    mkdirSync(path.dirname(target), { recursive: true });
    writeFileSync(target, text);
  }
  return path.join(top, name);
}

async function openPlayground() {
  const page = await open('playground.html');
  await page.waitForSelector('.stage');
  const browser = await page.context().newCDPSession(page);
  const drop = async (files, at = { x: 700, y: 300 }) => {
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop']) {
      await browser.send('Input.dispatchDragEvent', { type, data, ...at });
    }
  };
  return { page, drop };
}

test('a folder plays without its subfolders and hidden files, and names the file that it could not read', async () => {
  const { page, drop } = await openPlayground();
  // Chromium lists a folder 100 entries at a time.
  const others = Object.fromEntries(Array.from({ length: 250 }, (_, at) => [`d${at}.txt`, '']));
  const unwanted = { ...jobFiles('old/', 'OldPay'), ...jobFiles('.', 'HiddenPay'), ...jobFiles('._', 'HiddenPay') };
  const draft = jobFiles()['employer.xml'].slice(0, 400);
  await drop([folderOf('my deal', { ...others, ...unwanted, ...jobFiles('', 'Pay'), 'draft.xml': draft })]);
  await textOf(page, TITLE).toBe('my deal: 4 issues, 756 outcomes');
  await page.getByText('Notes on the files (1)').press('Enter');
  await textOf(page, '.notes li').toContain('draft.xml');
  expect(await page.getByLabel('The script').inputValue()).not.toMatch(/OldPay|HiddenPay/);
});

test('a folder of several domains gets a menu, also when it is dropped on the top bar', async () => {
  const { page, drop } = await openPlayground();
  await drop([folderOf('jobs', { ...jobFiles('a-', 'Wage'), ...jobFiles('b-', 'Fee') })], { x: 700, y: 30 });
  await textOf(page, '.deals').toContain('Wage');
  await page.getByLabel('Domain').selectOption('b-domain.xml');
  await textOf(page, '.deals').toContain('Fee');
  await page.getByRole('button', { name: 'Play as b-employer' }).click();
  await page.getByRole('slider', { name: 'Fee' }).waitFor();
});

test('what cannot be played says why, and the last negotiation stays', async () => {
  const { page, drop } = await openPlayground();
  const folder = folderOf('all', { ...jobFiles('one/'), ...jobFiles('two/') });
  await drop([folder]);
  await textOf(page, '[role=alert]').toContain('Subfolders are not searched');
  await drop([path.join(folder, 'one'), path.join(folder, 'two')]);
  await textOf(page, '[role=alert]').toContain('one folder at a time');
  await drop([folderOf('bad', { 'deal.yaml': 'counteroffer: 1\nissues: [' })]);
  await textOf(page, '[role=alert]').toMatch(/deal\.yaml, line 2/);
  await textOf(page, TITLE).toContain('job-offer');
});
