// Small domains and profiles in each format, to make folders of. Every issue has the same values.

const YES_NO = ['yes', 'no'];
export const VAN = { issues: ['Roof', 'Towbar'], values: YES_NO };
export const HOUSE = { issues: ['Pets', 'Garden'], values: YES_NO };
export const FLAT = { issues: ['Rent', 'Lease'], values: ['low', 'mid', 'high'] };

const byKey = (keys, entry) => Object.fromEntries(keys.map((key, at) => [key, entry(key, at)]));
/** Each `taste` gives other utilities. A draft has no scores. */
const scores = ({ values }, taste) =>
  byKey(values, (_, at) => (taste === 'draft' ? null : at === taste % values.length ? 1 : 1 / (2 + taste + at)));

function geniusIssues({ issues, values }, table?) {
  const item = (value) => `<item value="${value}"${table ? ` evaluation="${table[value]}"` : ''}/>`;
  const weight = (at) => (table ? `<weight index="${at + 1}" value="0.5"/>` : '');
  return issues
    .map((name, at) => `<issue index="${at + 1}" name="${name}">${values.map(item).join('')}</issue>${weight(at)}`)
    .join('\n');
}

const webDomain = ({ issues, values }) => ({ issuesValues: byKey(issues, () => ({ values })) });
const negmasDomain = ({ issues, values }) => ({
  type: 'CartesianOutcomeSpace',
  issues: issues.map((name) => ({ name, type: 'CategoricalIssue', values })),
});
const negmasProfile = (domain, taste) => ({
  type: 'LinearAdditiveUtilityFunction',
  values: domain.issues.map(() => ({ type: 'TableFun', mapping: scores(domain, taste) })),
});

/** Each format's extension, and the content of its files. */
export const WRITERS = {
  genius: {
    extension: 'xml',
    domain: (domain) =>
      `<negotiation_template><utility_space>${geniusIssues(domain)}</utility_space></negotiation_template>`,
    profile: (domain, taste) => `<utility_space>${geniusIssues(domain, scores(domain, taste))}</utility_space>`,
  },
  geniusweb: {
    extension: 'json',
    domain: webDomain,
    profile: (domain, taste) => ({
      LinearAdditiveUtilitySpace: {
        domain: webDomain(domain),
        issueWeights: byKey(domain.issues, () => 0.5),
        issueUtilities: byKey(domain.issues, () => ({ discreteutils: { valueUtilities: scores(domain, taste) } })),
      },
    }),
  },
  negmas: {
    extension: 'yml',
    domain: negmasDomain,
    profile: (domain, taste) => ({ ...negmasProfile(domain, taste), outcome_space: negmasDomain(domain) }),
  },
  'negmas without own spaces': { extension: 'yml', domain: negmasDomain, profile: negmasProfile },
  negolog: {
    extension: 'json',
    profile: (domain, taste) => ({
      issueWeights: byKey(domain.issues, () => 0.5),
      issues: byKey(domain.issues, () => scores(domain, taste)),
    }),
  },
};

/** Contents by file name, from a domain or a `[domain, taste]` for each name without its extension. */
export function folderIn(format, files) {
  const { extension, domain, profile } = WRITERS[format];
  return Object.fromEntries(
    Object.entries(files).flatMap(([name, what]) => {
      const content = Array.isArray(what) ? profile(...what) : domain?.(what);
      return content ? [[`${name}.${extension}`, typeof content === 'string' ? content : JSON.stringify(content)]] : [];
    }),
  );
}

export const VARIANT_FILES = {
  'Flat-A-domain': FLAT,
  'Flat-A-1': [FLAT, 0],
  'Flat-A-2': [FLAT, 1],
  'Flat-B-domain': FLAT,
  'Flat-B-1': [FLAT, 2],
  'Flat-B-2': [FLAT, 3],
};
export const TWO_DOMAIN_FILES = {
  house: HOUSE,
  agent: [HOUSE, 0],
  family: [HOUSE, 1],
  van: VAN,
  dealer: [VAN, 2],
  plumber: [VAN, 3],
};
export const VARIANTS = folderIn('genius', VARIANT_FILES);
export const TWO_DOMAINS = folderIn('genius', TWO_DOMAIN_FILES);

const PAIR = folderIn('genius', { domain: FLAT, owner: [FLAT, 0], tenant: [FLAT, 1] });
export const DRAFT = { ...PAIR, ...folderIn('genius', { draft: [FLAT, 'draft'] }) };
export const SAME_SIDE = {
  ...PAIR,
  'owner50.xml': PAIR['owner.xml'].replace(
    '<utility_space>',
    '<utility_space type="UNCERTAIN"><reservation value="0.1"/><comparisons>\n4</comparisons>',
  ),
};

/** The files of a folder, for one that holds it. */
export const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));
