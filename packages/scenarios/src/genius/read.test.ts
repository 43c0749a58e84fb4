import { describe, expect, test } from 'vitest';
import { changed, GENIUS_DOMAIN, GENIUS_PROFILE, UTILITIES, utilitiesOf } from '../samples.fixtures.ts';
import { readFolder } from '../scenarios.fixtures.ts';

const read = (profile, domain = GENIUS_DOMAIN) => readFolder({ 'bar.xml': domain, 'guest.xml': profile });
const withProfile = (from, to) => read(changed(GENIUS_PROFILE, from, to));
const withDomain = (from, to) => read(GENIUS_PROFILE, changed(GENIUS_DOMAIN, from, to));

describe('an additive profile', () => {
  test.each([
    ['issues and weights are matched by index, not name', 'name="drink"', 'name="price"'],
    ['the root may be of type UNCERTAIN', '<utility_space>', '<utility_space type="UNCERTAIN">'],
    ['attributes need no space between them', '"10" evaluation', '"10"evaluation'],
    ['a comment may come before the declaration', /^/, '\n<!-- <negotiation_template> -->\n<?xml version="1.0"?>\n'],
    ['numbers may be spelt as Java does', 'value="0.4"', 'value="4.0E-1"'],
    ['a weight of no issue is ignored', '</objective>', '<weight index="9" value="0.5"/></objective>'],
    [
      'items of unknown elements are ignored',
      '</issue>',
      '<similarity><item value="10" evaluation="9"/></similarity></issue>',
    ],
    ['issues may stand under the root', /<\/?objective[^>]*>/g, ''],
  ])('%s', async (_, from, to) => {
    expect(utilitiesOf(await withProfile(from, to))).toEqual(UTILITIES);
  });

  test.each([
    ['weights are not rescaled, and the sum is cut at 1', 'value="0.4"', 'value="0.8"', [0.6, 1, 1, 0.15, 0.55, 0.95]],
    [
      'evaluations that are all negligible score 0',
      /evaluation="(\d)"/g,
      'evaluation="$1e-7"',
      [0, 0.2, 0.4, 0, 0.2, 0.4],
    ],
    [
      "a line starts at the profile's own bound, and is clamped",
      'lowerbound="1"',
      'lowerbound="2"',
      [0.6, 0.6, 0.8, 0.15, 0.15, 0.35],
    ],
    ['an integer issue without an evaluator scores 0', /<evaluator.*/, '', [0.6, 0.6, 0.6, 0.15, 0.15, 0.15]],
    [
      'the older parameters start at 0',
      'slope="0.5" offset="0"',
      'parameter0="0" parameter1="0.25"',
      [0.7, 0.8, 0.9, 0.25, 0.35, 0.45],
    ],
  ])('%s', async (_, from, to, utilities) => {
    expect(utilitiesOf(await withProfile(from, to))).toEqual(utilities);
  });

  test.each([
    ['0.25', 0.5],
    ['0', 1],
    ['-1', 1],
    ['1.5', 1],
  ])('a discount factor of %s leaves %d at half time', async (factor, left) => {
    const [{ ufun }] = (await withProfile('discount_factor value="1"', `discount_factor value="${factor}"`)).profiles;
    const time = { step: 7, relativeTime: 0.5, elapsed: 0 };
    expect(ufun.evaluate({ drink: 'café', price: 3 }, time)).toBe(left);
    expect(ufun.evaluate(null, time)).toBe(0.15 * left);
  });

  test('a missing reservation is 0', async () => {
    expect((await withProfile(/<reservation.*/, '')).profiles[0].ufun.reservedValue).toBe(0);
  });

  test.each([
    [/<item value="10".*/, '', 'line 3: value "10" of issue "drink" has no evaluation.'],
    [/<weight index="2".*/, '', 'line 3: issue "drink" (index 2) has no weight.'],
    ['type="integer"', 'type="price"', 'line 7: issue "price" has the unknown type "price"'],
    ['type="integer"', 'type="real"', 'line 7: issue "price" (index 5) is real here, but integer in the domain.'],
    ['issue index="5"', 'issue index="6"', `line 1: the domain's issue "price" (index 5) is missing.`],
    ['<utility_space>', '<utility_space type="constraint">', 'line 1: profiles of type "constraint" cannot be read'],
    ['</issue>', '', 'line 3: <issue> is never closed.'],
  ])('refuses %s as %j', async (from, to, message) => {
    await expect(withProfile(from, to)).rejects.toThrow(`guest.xml, ${message}`);
  });
});

describe('a real issue', () => {
  const issue = (inside) =>
    `<issue index="1" name="x" type="real"><range lowerbound="1" upperbound="5"/>${inside}</issue>`;

  test.each([
    ['ftype="linear" parameter0="-1" parameter1="0.5"', [0, 0, 0.5, 1, 1]],
    ['ftype="constant" parameter0="0.3"', [0.3, 0.3, 0.3, 0.3, 0.3]],
    ['ftype="triangular" parameter0="1" parameter1="4" parameter2="2"', [0, 1, 0.5, 0, 0]],
    ['ftype="triangular" parameter0="2" parameter1="4" parameter2="2"', [0, 1, 0.5, 0, 0]],
    ['ftype="triangular" parameter0="2" parameter1="4" parameter2="4"', [0, 0, 0.5, 0, 0]],
  ])('is scored by %s', async (evaluator, scores) => {
    const { profiles } = await read(
      `<utility_space>${issue(`<evaluator ${evaluator}/>`)}<weight index="1" value="1"/></utility_space>`,
      `<negotiation_template>${issue('')}</negotiation_template>`,
    );
    expect([1, 2, 3, 4, 5].map((x) => profiles[0].ufun.evaluate({ x }))).toEqual(
      scores.map((it) => expect.closeTo(it, 12)),
    );
  });
});

describe('a domain', () => {
  const valuesOf = async (domain) => (await readFolder({ 'd.xml': domain }, { profiles: [] })).space.issues[0].values;

  test('keeps values as untrimmed text, with a bare & and the standard entities', async () => {
    expect(await valuesOf(changed(GENIUS_DOMAIN, 'café', ' R&D &lt;&#8364;&gt; '))).toEqual([' R&D <€> ', '10']);
  });

  test('expands no entity that the file declares', async () => {
    const declared = `<!DOCTYPE d [<!ENTITY word "expanded">]>${changed(GENIUS_DOMAIN, 'café', '&word;')}`;
    expect(await valuesOf(declared)).toEqual(['&word;', '10']);
  });

  test("puts a sub-objective's issues first", async () => {
    const { space } = await withDomain(/<issue index="5".*/, '<objective index="3">$&</objective>');
    expect(space.issues.map(({ name }) => name)).toEqual(['price', 'drink']);
  });

  test.each([
    ['name="price"', 'name="drink"', 'line 8: two issues are named "drink".'],
    ['index="5"', 'index="2"', 'line 8: two issues have the index 2.'],
    ['upperbound="3"', 'upperbound="0"', 'line 8: issue "price" has a lowerbound of 1, above its upperbound of 0.'],
    ['upperbound="3"', 'upperbound="3.5"', 'line 8: the upperbound of <issue> is 3.5, which is not an integer.'],
  ])('refuses %s as %s', async (from, to, message) => {
    await expect(withDomain(from, to)).rejects.toThrow(`bar.xml, ${message}`);
  });
});
