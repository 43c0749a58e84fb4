import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadScenario } from '../disk/load-scenario.ts';
import {
  DRAFT,
  FLAT,
  folderIn,
  HOUSE,
  SAME_SIDE,
  TWO_DOMAIN_FILES,
  TWO_DOMAINS,
  VAN,
  VARIANT_FILES,
  VARIANTS,
  WRITERS,
} from '../folders.fixtures.ts';
import { OWN_FILE } from '../samples.fixtures.ts';
import { readFolder, scratchFolder } from '../scenarios.fixtures.ts';

const namesOf = ({ profiles }) => profiles.map(({ name }) => name);
const notesOf = ({ selection }) =>
  selection.notes.map(({ kind, files }) => [kind, ...files.map((it) => it.split('.')[0])]);
const PAIR = { owner: [FLAT, 0], tenant: [FLAT, 1] };
const WIDER = { ...FLAT, values: [...FLAT.values, 'top'] };

describe.each(Object.keys(WRITERS).filter((format) => WRITERS[format].domain))('%s domains', (format) => {
  const read = (files, options?) => readFolder(folderIn(format, files), options);

  test('with the same issues take the profiles whose names start as theirs', async () => {
    const scenario = await read(VARIANT_FILES, { domain: 'Flat-B-domain' });
    expect(namesOf(scenario)).toEqual(['Flat-B-1', 'Flat-B-2']);
    expect(notesOf(scenario)).toEqual([['otherDomains', 'Flat-A-domain', 'Flat-A-1', 'Flat-A-2']]);
  });

  test.each([
    ['domain_#', 'buyer_#', 'seller_#'],
    ['domain#', 'buyer#', 'seller#'],
    ['#-domain', 'agent-#', 'buyer-#'],
    ['Flat-#-domain', 'Flat_#_1', 'Flat_#_2'],
    ['flat-domain-#', 'flat-#-owner', 'flat-#-tenant'],
  ])('named like %s take the profiles named like %s', async (domain, ...profiles) => {
    for (const marks of ['ABC', '123']) {
      const named = (pattern, mark) => pattern.replace('#', mark);
      const files = Object.fromEntries(
        [...marks].flatMap((mark) => [
          [named(domain, mark), FLAT],
          ...profiles.map((profile, taste) => [named(profile, mark), [FLAT, taste]]),
        ]),
      );
      for (const mark of marks) {
        const scenario = await read(files, { domain: named(domain, mark) });
        expect(namesOf(scenario)).toEqual(profiles.map((profile) => named(profile, mark)));
      }
    }
  });

  test('do not take a profile whose word merely starts with their mark', async () => {
    const named = (start) => ({
      [`${start}domain`]: FLAT,
      [`${start}buyer`]: [FLAT, 0],
      [`${start}seller`]: [FLAT, 1],
    });
    for (const start of ['Car-', 'Car-B-']) {
      const scenario = await read({ ...named('Car-'), ...named('Car-B-') }, { domain: `${start}domain` });
      expect(namesOf(scenario)).toEqual([`${start}buyer`, `${start}seller`]);
    }
  });

  test('that are numbered copies do not part numbered parties', async () => {
    const files = { 'domain 1': FLAT, 'domain 2': FLAT, 'party 1': [FLAT, 0], 'party 2': [FLAT, 1] };
    expect(namesOf(await read(files))).toEqual(['party 1', 'party 2']);
  });

  test('are settled by the profiles, or else refused', async () => {
    const { selection } = await read(VARIANT_FILES, { profiles: ['Flat-B-2', 'Flat-B-1'] });
    expect(selection).toMatchObject({ domain: expect.stringMatching(/^Flat-B-d/), parties: ['Flat-B-2', 'Flat-B-1'] });
    await expect(read(VARIANT_FILES)).rejects.toThrow(/several domains.*--domain/);
    await expect(read(VARIANT_FILES, { profiles: ['Flat-A-1', 'Flat-B-2'] })).rejects.toThrow('--domain');
  });

  test('that differ in one value keep their own profiles', async () => {
    const files = { one: FLAT, two: WIDER, a: [WIDER, 0], b: [FLAT, 1], c: [WIDER, 2], d: [FLAT, 3] };
    expect(namesOf(await read(files, { domain: 'one' }))).toEqual(['b', 'd']);
    expect(namesOf(await read(files, { domain: 'two' }))).toEqual(['a', 'c']);
  });

  test.each(['domain 2', 'Copy of domain', 'old-domain', 'template'])('are one if %s is a copy', async (copy) => {
    const files = { domain: FLAT, [copy]: FLAT, ...PAIR, other: [FLAT, 2], buyer: [FLAT, 3] };
    for (const domain of [undefined, 'domain', copy]) {
      const scenario = await read(files, { domain });
      expect(namesOf(scenario)).toEqual(['buyer', 'other', 'owner', 'tenant']);
      expect(notesOf(scenario)).toEqual([['copiedDomain', domain === copy ? 'domain' : copy]]);
    }
  });

  test('without a profile are passed over, and lend none', async () => {
    const files = { ...VARIANT_FILES, 'Flat-C-domain': FLAT };
    await expect(read(files, { domain: 'Flat-C-domain' })).rejects.toThrow('no profile of "Flat-C-domain');
    expect(notesOf(await read({ domain: FLAT, van: VAN, ...PAIR }))).toEqual([['otherDomains', 'van']]);
  });

  test('keep a draft or an empty file to themselves', async () => {
    const { extension } = WRITERS[format];
    const files = {
      ...folderIn(format, { ...VARIANT_FILES, 'Flat-A-0': [FLAT, 'draft'] }),
      [`Flat-A-3.${extension}`]: '',
    };
    const unreadable = async (domain) => notesOf(await readFolder(files, { domain })).slice(1);
    expect(await unreadable('Flat-B-domain')).toEqual([]);
    expect(await unreadable('Flat-A-domain')).toEqual([
      ['unreadable', 'Flat-A-0'],
      ['unreadable', 'Flat-A-3'],
    ]);
  });
});

test.each(['genius', 'geniusweb', 'negmas'])(
  'a %s profile belongs to the domain whose issues it repeats',
  async (format) => {
    const files = folderIn(format, TWO_DOMAIN_FILES);
    expect(namesOf(await readFolder(files, { domain: 'van' }))).toEqual(['dealer', 'plumber']);
    const { house: _, ...withoutHouse } = TWO_DOMAIN_FILES;
    const scenario = await readFolder(folderIn(format, withoutHouse));
    expect(namesOf(scenario)).toEqual(['dealer', 'plumber']);
    expect(notesOf(scenario)).toEqual([
      ['otherIssues', 'agent'],
      ['otherIssues', 'family'],
    ]);
  },
);

test.each([
  ['Flat-domain', 'Flat-', 'Flat-B-domain', 'Flat-B-'],
  ['Flat1', 'Flat1-', 'Flat10', 'Flat10-'],
  ['Adomain', 'Aprof', 'Bdomain', 'Bprof'],
  ['Flat-A', 'flat-a-', 'Flat-B', 'flat-b-'],
])('%s takes %s, and %s takes %s', async (one, ones, other, others) => {
  const named = (start, taste) => ({ [`${start}x`]: [FLAT, taste], [`${start}y`]: [FLAT, taste + 1] });
  const files = folderIn('genius', { [one]: FLAT, [other]: FLAT, ...named(ones, 0), ...named(others, 2) });
  expect(namesOf(await readFolder(files, { domain: one }))).toEqual([`${ones}x`, `${ones}y`]);
  expect(namesOf(await readFolder(files, { domain: other }))).toEqual([`${others}x`, `${others}y`]);
});

test('scenarios that are poured into one folder load as they did apart', async () => {
  const scenarios = fc.uniqueArray(
    fc.tuple(
      fc.stringMatching(/^[ab]{1,4}$/),
      fc.constantFrom(FLAT, WIDER, VAN, HOUSE),
      fc.integer({ min: 2, max: 3 }),
    ),
    { selector: ([name]) => name, minLength: 2, maxLength: 4 },
  );
  const property = fc.asyncProperty(fc.constantFrom('genius', 'geniusweb'), scenarios, async (format, all) => {
    const folders = all.map(([name, domain, count]) => {
      const profiles = Array.from({ length: count }, (_, at) => [`${name}-${at}`, [domain, at]]);
      return folderIn(format, { [`${name}-domain`]: domain, ...Object.fromEntries(profiles) });
    });
    for (const [at, [name]] of all.entries()) {
      const together = await readFolder(Object.assign({}, ...folders), { domain: `${name}-domain` });
      expect(namesOf(together)).toEqual(namesOf(await readFolder(folders[at])));
    }
  });
  await fc.assert(property, { numRuns: 30 });
});

test("a broken domain's profiles do not go to its twin", async () => {
  const files = { ...VARIANTS, 'Flat-A-domain.xml': '<negotiation_template><utility_space>' };
  expect(namesOf(await readFolder(files, { domain: 'Flat-B-domain' }))).toEqual(['Flat-B-1', 'Flat-B-2']);
  await expect(readFolder(files, { domain: 'Flat-A-domain' })).rejects.toThrow('Flat-A-domain.xml, line 1');
});

test('a domain and profiles that are both named are read as asked, with a note', async () => {
  const scenario = await readFolder(TWO_DOMAINS, { domain: 'van', profiles: ['agent', 'dealer'] });
  expect(namesOf(scenario)).toEqual(['agent', 'dealer']);
  expect(scenario.selection.notes.at(-1).message).toContain('"agent" seems to belong to "house.xml"');
});

test('a lone Genius domain still matches renamed issues by index, with a note', async () => {
  const scenario = await readFolder(folderIn('genius', { van: VAN, agent: [HOUSE, 0], dealer: [VAN, 1] }));
  expect([namesOf(scenario), notesOf(scenario)]).toEqual([['agent', 'dealer'], [['otherIssues', 'agent']]]);
});

describe.each(['genius', 'geniusweb', 'negmas', 'negolog'])('%s profiles without a domain file', (format) => {
  const read = (files, options?) => readFolder(folderIn(format, files), options);

  test('give their own issues, and a draft does not change them', async () => {
    const scenario = await read({ a: [WIDER, 'draft'], ...PAIR });
    expect([namesOf(scenario), scenario.space.cardinality]).toEqual([['owner', 'tenant'], 9n]);
    expect(scenario.selection).toMatchObject({ domain: null });
    expect(notesOf(scenario)).toContainEqual(['unreadable', 'a']);
  });

  test('need a choice if they are of two domains', async () => {
    const { house: _, van: __, ...files } = TWO_DOMAIN_FILES;
    await expect(read(files)).rejects.toThrow(/several domains.*--profiles/);
    const scenario = await read(files, { profiles: ['plumber', 'dealer'] });
    expect(scenario.space.issues.map(({ name }) => name)).toEqual(VAN.issues);
    expect(notesOf(scenario)[0]).toEqual(['otherDomains', 'agent', 'family']);
  });
});

describe('a profile that cannot be read', () => {
  test('is passed over, also if it is a partial ordering', async () => {
    const files = { ...folderIn('geniusweb', PAIR), 'a.json': '{ "DefaultPartialOrdering": { "issuesValues": {} } }' };
    const scenario = await readFolder(files);
    expect([namesOf(scenario), notesOf(scenario)]).toEqual([['owner', 'tenant'], [['unreadable', 'a']]]);
  });

  test('is an error that names the folder if it is asked for, or leaves too few', async () => {
    const folder = scratchFolder(DRAFT);
    await expect(loadScenario(folder, { profiles: ['owner', 'draft'] })).rejects.toThrow(folder);
    await expect(loadScenario(Object.keys(DRAFT).map((name) => `${folder}/${name}`))).rejects.toThrow(
      'draft.xml, line',
    );
    const { 'tenant.xml': _, ...tooFew } = DRAFT;
    await expect(readFolder(tooFew, { name: 'flat' })).rejects.toThrow(/^draft.xml, line 1: .* in "flat"/);
  });
});

test('an uncertain profile keeps its utilities, and a note says what Genius would show', async () => {
  const { selection, profiles } = await readFolder(SAME_SIDE, { profiles: ['owner50', 'tenant'] });
  expect(profiles[0].ufun.evaluate({ Rent: 'low', Lease: 'high' })).toBe(0.625);
  expect(selection.notes).toMatchObject([
    { kind: 'uncertain', profile: 'owner50', message: expect.stringContaining('only a ranking of 4 outcomes') },
  ]);
});

test('two profiles of one name are noted', async () => {
  const files = folderIn('negmas', { domain: FLAT, ...PAIR });
  const twice = { ...files, 'owner.yaml': folderIn('negmas', { a: [FLAT, 2] })['a.yml'] };
  const note = { kind: 'sameName', files: ['owner.yaml', 'owner.yml'] };
  expect((await readFolder(twice)).selection.notes).toMatchObject([note]);
  expect((await readFolder(twice, { profiles: ['owner', 'tenant'] })).selection.notes).toMatchObject([note]);
  expect((await readFolder(twice, { profiles: ['owner.yml', 'tenant'] })).selection.notes).toEqual([]);

  const own = OWN_FILE + OWN_FILE.split('profiles:\n')[1].replace('0.6', '0.5');
  for (const profiles of [undefined, ['guest']]) {
    expect(notesOf(await readFolder({ 'a.yaml': own }, { profiles }))).toEqual([['sameName', 'a']]);
  }
});

test('of our own files, copies are one, a broken one is passed over, and profiles settle the rest', async () => {
  const files = { 'a.yaml': OWN_FILE, 'a copy.yaml': `# Kept.\n${OWN_FILE}`, 'b.yaml': 'issues: [' };
  expect(notesOf(await readFolder(files))).toEqual([
    ['copiedDomain', 'a copy'],
    ['unreadable', 'b'],
  ]);
  const several = { ...files, 'c.yaml': OWN_FILE.replace('guest', 'host') };
  await expect(readFolder(several)).rejects.toThrow('several domains: "a.yaml", "c.yaml"');
  expect((await readFolder(several, { profiles: ['host'] })).selection.domain).toBe('c.yaml');
});

test('a centre and its edges are refused as what they are', async () => {
  const edges = folderIn('negmas', { 'edges/farm': [FLAT, 0], 'edges/mill': [FLAT, 1] });
  const folder = scratchFolder({ 'center.yml': 'type: anl2025.ufun.MaxCenterUFun\nn_edges: 2', ...edges });
  for (const source of [folder, `${folder}/edges`, `${folder}/center.yml`]) {
    await expect(loadScenario(source)).rejects.toThrow(/an ANL 2025 scenario of several deals.*loadCentreScenario/);
  }
  expect(namesOf(await loadScenario(`${scratchFolder(edges)}/edges`))).toEqual(['farm', 'mill']);
});

test('equal GeniusWeb domains take the profiles that hold their names', async () => {
  const { domain, profile } = WRITERS.geniusweb;
  const domainOf = (name) => ({ name, ...domain(FLAT) });
  const files = { 'trip.json': JSON.stringify(domainOf('trip')), 'tour.json': JSON.stringify(domainOf('tour')) };
  for (const [taste, name] of ['a', 'b', 'c', 'd'].entries()) {
    const content = profile(FLAT, taste);
    content.LinearAdditiveUtilitySpace.domain = domainOf(taste < 2 ? 'trip' : 'tour');
    files[`${name}.json`] = JSON.stringify(content);
  }
  expect(namesOf(await readFolder(files, { domain: 'trip' }))).toEqual(['a', 'b']);
  expect(namesOf(await readFolder(files, { domain: 'tour' }))).toEqual(['c', 'd']);
});

test('Genius profiles without a domain file are matched by the names of their issues', async () => {
  const files = folderIn('genius', { a: [FLAT, 0], b: [{ ...FLAT, issues: ['Lease', 'Rent'] }, 1] });
  files['b.xml'] = files['b.xml'].replace('<weight index="1" value="0.5"/>', '<weight index="1" value="0"/>');
  const { ufun } = (await readFolder(files)).profiles[1];
  expect(ufun.evaluate({ Rent: 'mid', Lease: 'low' })).toBe(0.5);
});
