import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { categorical, continuous, integer, outcomeSpace } from '@counteroffer/outcomes';
import {
  affineValue,
  expDiscounted,
  linearAdditive,
  mapping,
  normalize,
  triangularValue,
} from '@counteroffer/preferences';
import { defineStrategy, negotiateAsync } from '@counteroffer/sao';
import { expect } from 'vitest';

const PACKAGES = ['', ...'actions issue list parties persistent timeline uncertainty utility'.split(' ')];
const IMPORTS = [...PACKAGES.map((name) => `genius.core${name && `.${name}`}`), 'java.util', 'java.io']
  .map((name) => `import ${name}.*;`)
  .join('');

/** Compiles public types, given by package, into `folder`. They see all of Genius without imports. */
export function compile(folder, types, classPath = folder) {
  const files = Object.entries(types).flatMap(([name, sources]) =>
    sources.map((source) => {
      const type = /(?:class|interface|enum|record) (\w+)/.exec(source)[1];
      const file = path.join(folder, 'src', name, `${type}.java`);
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, `package ${name}; ${IMPORTS} public ${source}`);
      return file;
    }),
  );
  execFileSync('javac', ['-nowarn', '-encoding', 'UTF-8', '-cp', classPath, '-d', folder, ...files], { stdio: 'pipe' });
}

/** An agent that makes its first offer again and again. `members` may override `begin`, `act` or Genius's methods. */
export function agent(name, members = '') {
  return `class ${name} extends Base { ${members} }`;
}

/** What it notes is printed on lines that start with @. */
export const BASE = `abstract class Base implements NegotiationParty {
  protected NegotiationInfo info;
  protected void note(Object... parts) {
    StringJoiner line = new StringJoiner("|", "@", "");
    for (Object part : parts) line.add(String.valueOf(part));
    System.out.println(line);
  }
  protected Bid firstBid() {
    HashMap<Integer, Value> values = new HashMap<>();
    for (Issue it : info.getUtilitySpace().getDomain().getIssues()) {
      values.put(it.getNumber(), it instanceof IssueDiscrete ? ((IssueDiscrete) it).getValue(0)
        : it instanceof IssueReal ? new ValueReal(((IssueReal) it).getLowerBound())
        : new ValueInteger(((IssueInteger) it).getLowerBound()));
    }
    return new Bid(info.getUtilitySpace().getDomain(), values);
  }
  protected void begin() throws Exception {}
  protected Action act() { return new Offer(info.getAgentID(), firstBid()); }
  public void init(NegotiationInfo info) {
    this.info = info;
    try { begin(); } catch (RuntimeException e) { throw e; } catch (Exception e) { throw new RuntimeException(e); }
  }
  public Action chooseAction(List<Class<? extends Action>> allowed) { return act(); }
  public void receiveMessage(AgentID sender, Action action) {}
  public Map<String, String> negotiationEnded(Bid deal) { return null; }
  public String getDescription() { return ""; }
  public Class<? extends genius.core.protocol.MultilateralProtocol> getProtocol() { return null; }
}`;

/** Offers back whatever it has heard, and notes its view of that offer. */
export const ECHO = agent(
  'Echo',
  `Bid heard;
  public void receiveMessage(AgentID sender, Action action) { if (action instanceof Offer) heard = ((Offer) action).getBid(); }
  protected Action act() {
    AbstractUtilitySpace profile = (AbstractUtilitySpace) info.getUtilitySpace().copy();
    double time = info.getTimeline().getTime(), utility = profile.getUtility(heard);
    note(time, utility, profile.discount(utility, time), profile.getReservationValueWithDiscount(time));
    return new Offer(info.getAgentID(), heard);
  }`,
);

/** A function that gives the notes so far, and the `onOutput` that fills it. */
export function listener() {
  let output = '';
  const notes = () => Array.from(output.matchAll(/^@(.*)\n/gm), ([, line]) => line.split('|'));
  return { notes, onOutput: (text) => (output += text) };
}

const LABELS = ['R&D <a> "b" \'c\'', '&amp;', ' 東京\t\n', 'Ünï\\😀', '\ud800', '', 1, '0.00000025', 2.5e-7, true];
const labelled = outcomeSpace({ 'a > "б"': categorical(LABELS), n: integer(-2, 3) });
const ranges = outcomeSpace({ line: continuous(-1, 3), tent: continuous(0, 10), many: integer(1e6, 3e6) });
const place = (outcome) => LABELS.indexOf(outcome['a > "б"']);
const sum = linearAdditive(labelled, {
  values: { 'a > "б"': (label) => Math.sqrt(LABELS.indexOf(label)) / 3, n: (n) => (n * n) / 9 - 0.5 },
  weights: { 'a > "б"': 0.3, n: 0.4 },
  bias: 0.25,
  reservedValue: 0.2,
});
const table = mapping(labelled, { utilities: (it) => ((place(it) * (it.n + 3)) % 7) / 7, reservedValue: 0.1 });
const fading = (ufun) => expDiscounted(ufun, { discount: 0.6, factor: 'relativeTime' });

/** One of each kind that reaches the host in its own way. */
export const UFUNS = {
  'a sum with a bias, over labels of any kind': sum,
  'a discounted sum': fading(sum),
  'a discounted sum that was normalised': normalize(fading(sum)),
  'a discounted table': fading(table),
  'real issues and a long range': linearAdditive(ranges, {
    values: {
      line: affineValue({ slope: -0.25, bias: 0.75 }),
      tent: triangularValue({ start: 2, peak: 3, end: 8 }),
      many: affineValue({ slope: 1 / 4e6 }),
    },
    weights: { line: 0.2, tent: 0.5, many: 0.3 },
    reservedValue: 0.3,
  }),
};

const wandering = defineStrategy('wandering', ({ space, rng }) => ({
  propose: () => space.random(rng),
  respond: () => 'reject',
}));

/** `echo` makes the `Echo` agent from options. It must see random offers as we do, and send them back unchanged. */
export async function expectOurView(echo, ufun, nSteps = 40) {
  const { notes, onOutput } = listener();
  const parties = [wandering, echo({ onOutput })].map((strategy) => ({ ufun, strategy }));
  const { offers } = await negotiateAsync({ nSteps, parties });
  const [sent, echoed] = [0, 1].map((party) => offers.filter((it) => it.party === party).map((it) => it.outcome));
  expect(echoed).toEqual(sent);
  await expect.poll(() => notes().length).toBe(nSteps);
  const ours = sent.map((outcome, step) => {
    const time = (step + 1) / (nSteps + 1);
    const reserved = ufun.reservedValue === -Infinity ? 0 : ufun.evaluate(null, time);
    return [time, ufun.undiscounted().evaluate(outcome), ufun.evaluate(outcome, time), reserved];
  });
  expect(notes().map((line) => line.map(Number))).toEqual(ours.map((line) => line.map((it) => expect.closeTo(it, 12))));
}
