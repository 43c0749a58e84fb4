import { expect, test } from 'vitest';
import { changed, GENIUS_DOMAIN, GENIUS_PROFILE } from '../../../scenarios/src/samples.fixtures.ts';
import { counteroffer, scratchFolder } from '../command-line.fixtures.ts';

const SESSION = `<NegotiationOutcome timeOfAgreement="0.5" finalOutcome="Bid[drink: café, price: 2]">
<resultsOfAgent utilspace="etc/bar/host.xml" agentClass="agents.Tough" finalUtility="0.35" discountedUtility="0.1"/>
<resultsOfAgent utilspace="C:\\bar\\guest.xml" finalUtility="0.8" discountedUtility="0.15"/>
</NegotiationOutcome>`;
const LOG = `<?xml version="1.0" ?><Tournament>\n${SESSION}\n</Tournament>`;
const HOST = changed(changed(GENIUS_PROFILE, '"2"/>', '"32"/>'), 'factor value="1"', 'factor value="0.25"');

function judge(log) {
  const files = { 'bar.xml': GENIUS_DOMAIN, 'guest.xml': GENIUS_PROFILE, 'host.xml': HOST, 'log.xml': log };
  const at = scratchFolder(files);
  return counteroffer('analyze', at(), '--result', at('log.xml'), '--json');
}

test.each([LOG, changed(LOG, '2]', '2, ]'), changed(LOG, 'drink: café, price: 2', 'price: 2, drink: caf&#233;')])(
  "judges a log's agreement for its parties, discounted to its time, %#",
  async (log) => {
    const { out, err } = await judge(log);
    const { parties, session } = JSON.parse(out);
    expect(parties.map(({ name }) => name)).toEqual(['host', 'guest']);
    expect(session.agreement).toEqual({ drink: 'café', price: 2 });
    expect(session.utilities).toEqual([0.35, 0.8].map((it) => expect.closeTo(it, 12)));
    expect(session.payoffs).toEqual([0.175, 0.8].map((it) => expect.closeTo(it, 12)));
    expect(err).toBe('');
  },
);

test('takes the logged payoffs of a session without agreement', async () => {
  const { out } = await judge(changed(LOG, /Bid\[.*\]/, '-'));
  expect(JSON.parse(out).session).toMatchObject({ agreement: null, payoffs: [0.1, 0.15] });
});

test('warns where the log and a profile disagree', async () => {
  expect((await judge(changed(LOG, '"0.8"', '"0.7"'))).err).toContain('The log gives "guest" a utility of 0.7, but');
});

test.each([
  [changed(LOG, SESSION, SESSION + SESSION), 'Genius log, but it holds 2 sessions'],
  [changed(LOG, 'finalOutcome', 'exception'), 'Genius log, but its session failed'],
  [changed(LOG, 'café', 'tea'), 'Genius log, but its agreement does not fit this scenario'],
  [changed(LOG, '</Tournament>', ''), 'Genius log, but it cannot be read'],
  ['sep=;\nRun time (s);Round', 'it is not JSON'],
])('points to --agreement where it cannot judge, %#', async (log, message) => {
  const { code, err } = await judge(log);
  expect(code).not.toBe(0);
  expect(err).toContain(message);
  expect(err).toContain('--agreement');
});
