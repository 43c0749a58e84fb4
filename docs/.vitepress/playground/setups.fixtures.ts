import { FIRST_SETUP } from './model/setup.ts';

export const setupWith = (part) => ({ ...FIRST_SETUP, ...part });

export const HOSTILE = [
  '__proto__',
  '</script><img src=x onerror="globalThis.hacked=1">',
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is text that must not run
  "`${globalThis.hacked=1}` \\ ' {{ 1 + 1 }}",
  '7',
  'line\nbreak\r\u2028\u202e',
];

/** A file in which every name is one of those, for three profiles. */
export const HOSTILE_FILE = {
  name: "it's `<b>.json",
  text: JSON.stringify({
    counteroffer: 1,
    name: HOSTILE[1],
    issues: HOSTILE.map((name) => ({ name, values: HOSTILE.slice(0, 3) })),
    profiles: HOSTILE.slice(1, 4).map((name, party) => ({
      name,
      reservedValue: 0.5,
      values: Object.fromEntries(
        HOSTILE.map((issue, at) => [
          issue,
          Object.fromEntries(
            HOSTILE.slice(0, 3).map((value, rank) => [value, ((rank + party) % 3) * (1 + ((at + party) % 4))]),
          ),
        ]),
      ),
    })),
  }),
};

/** A scenario of its own for each name: a folder's equal files would count as one. */
export const fileNamed = (name) => ({ name, text: JSON.stringify({ ...JSON.parse(HOSTILE_FILE.text), name }) });

/** A buyer and a seller with these utilities for the deals 'a', 'b', … */
export function tableSource(points, reservedValues = [0, 0]) {
  const labels = points.map((_, at) => 'abcdefgh'[at]);
  const profiles = ['buyer', 'seller'].map((name, party) => ({
    name,
    reservedValue: reservedValues[party],
    values: { deal: Object.fromEntries(labels.map((label, at) => [label, points[at][party]])) },
  }));
  const text = JSON.stringify({ counteroffer: 1, name: 'table', issues: [{ name: 'deal', values: labels }], profiles });
  return { kind: 'files', files: [{ name: 'table.json', text }] };
}
