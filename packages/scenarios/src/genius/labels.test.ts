import { categorical, outcomeSpace } from '@counteroffer/outcomes';
import { constant } from '@counteroffer/preferences';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createScenario, readScenario, saveScenario, writeScenario } from '../index.ts';
import { scratchFolder } from '../scenarios.fixtures.ts';

function labelled(name, values) {
  const space = outcomeSpace({ [name]: categorical(values) });
  return createScenario(space, { ufuns: { ufun: constant(space, { utility: 1 }) } });
}

async function written(scenario) {
  const warnings = [];
  const files = await writeScenario(scenario, { format: 'genius', onWarning: (message) => warnings.push(message) });
  return { files, warnings };
}

/** The labels as a parser finds them that ends a tag at any `>` and decodes nothing. */
function undecodedLabels(xml) {
  return [...xml.matchAll(/<(?:issue|item) [^>]*?(?:name|value)=(["'])([^>]*?)\1/g)].map((match) => match[2]);
}

test('labels read back the same, and Genius finds the same ones unless a warning says otherwise', async () => {
  const piece = fc.constantFrom(
    'a',
    ' ',
    '&',
    '<',
    '>',
    '"',
    "'",
    '\t',
    '\n',
    '\r',
    ';',
    '&amp',
    '&#65',
    '&#x41',
    '&nbsp',
  );
  const label = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(''));
  await fc.assert(
    fc.asyncProperty(label, label, async (name, value) => {
      const scenario = labelled(name, [value]);
      const { files, warnings } = await written(scenario);
      expect((await readScenario(files)).space.equals(scenario.space)).toBe(true);
      const isSame = files.every(({ content }) => String(undecodedLabels(content)) === String([name, value]));
      expect(warnings.some((message) => message.includes('will not read'))).toBe(!isSame);
    }),
  );
});

test.each([
  [['plain', 'a 12" pipe'], []],
  [['R&D', '< 5', 'a\tb'], [expect.stringMatching(/without XML entities.*"R&D", "< 5", "a\\tb".*negmas format/)]],
  [['R&D', '> 5'], [expect.stringMatching(/will not read.*"R&D", "> 5".*rename "> 5"/)]],
])('tells what other programs make of %j', async (values, warnings) => {
  expect((await written(labelled('x', values))).warnings).toEqual(warnings);
});

test('warns on the console unless told otherwise, and still saves', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  expect(await saveScenario(labelled('x', ['> 5']), scratchFolder(), { format: 'genius' })).toHaveLength(2);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('Genius 10.4 will not read'));
});
