import { CounterofferError, manualClock, type Rng } from '@counteroffer/core';
import { printable } from '@counteroffer/core/internal';
import { type InverterCandidate, mapping, type Ufun } from '@counteroffer/preferences';
import { Thrown, withRemote } from '@counteroffer/preferences/internal';
import { issueData, refuser } from '@counteroffer/scenarios/internal';
import { negmasPreferences } from '../platforms/negmas.ts';
import type { Bridge } from './bridge.ts';
import { InverterHost } from './inverter-host.ts';

type Range = readonly [low: number, high: number];

/** So many values keep a reply well within the longest line. */
const MOST_VALUES = 5000;

let nBuilt = 0;
/** Drops the inverter in the host when nothing here can ask it any more. */
const unreachable = new FinalizationRegistry<{ host: InverterHost; key: number }>(({ host, key }) => host.drop(key));
const scenarios = new WeakMap<object, object>();

/** Builds the bridge's inverter in its host, and gives an object that passes queries on to it. */
export function hostedInverter(bridge: Bridge, ufun: Ufun): InverterCandidate {
  const [scenario, host, key] = [scenarioOf(ufun), InverterHost.for(bridge), nBuilt++];
  const { seconds, queries } = host.request('build', { key, options: bridge.options, ...scenario }, bridge);
  const clock = manualClock();
  clock.advance(seconds);

  const names = ufun.space.issues.map(({ name }) => name);
  // Anything else is passed on as it is, for the asker to judge.
  const outcomeOf = (values: unknown) =>
    Array.isArray(values) && values.length === names.length
      ? Object.fromEntries(names.map((name, at) => [name, values[at]]))
      : values;

  function askAtOnce(query: string, ranges: readonly Range[], rng: Rng | undefined): unknown[] {
    // As text, since JSON has no infinity.
    const questions = ranges.map((range) => [range.map(String), rng?.int(2 ** 31) ?? 0]);
    try {
      return host.request('ask', { key, query, questions }, bridge).answers.map(({ seconds, answer = null, error }) => {
        clock.advance(seconds);
        if (error !== undefined) return new Thrown(new CounterofferError('negotiator-fault', printable(error)));
        return query === 'allIn' && Array.isArray(answer) ? answer.map(outcomeOf) : outcomeOf(answer);
      });
    } catch (error) {
      return ranges.map(() => new Thrown(error));
    }
  }

  function ask(query: string, ranges: readonly Range[], rng?: Rng): unknown[] {
    const most = query === 'allIn' ? 1 : Math.ceil(MOST_VALUES / names.length);
    const parts = Array.from({ length: Math.ceil(ranges.length / most) }, (_, at) =>
      ranges.slice(at * most, (at + 1) * most),
    );
    return parts.flatMap((part) => askAtOnce(query, part, rng));
  }

  const methodFor =
    (query: string) =>
    (range: Range = [-Infinity, Infinity], options?: { readonly rng?: Rng }) => {
      const [answer] = ask(query, [range], options?.rng);
      if (answer instanceof Thrown) throw answer.error;
      return answer;
    };
  const inverter = { name: bridge.name, ...Object.fromEntries(queries.map((query) => [query, methodFor(query)])) };
  unreachable.register(clock, { host, key });
  return withRemote(inverter as unknown as InverterCandidate, { clock, ask, release: () => host.drop(key) });
}

/** What an inverter inverts: the allowed outcomes' utilities, without discounts or a reserved value. */
function scenarioOf(ufun: Ufun): object {
  const known = scenarios.get(ufun.allowedValuation);
  if (known) return known;
  const refuse = refuser('NegMAS');
  const plain =
    ufun.constraints.length > 0
      ? mapping(ufun.allowed, { utilities: (outcome) => ufun.evaluate(outcome) })
      : ufun.undiscounted();
  const issues = ufun.space.issues.map((issue) => issueData(issue, refuse));
  const scenario = { issues, preferences: negmasPreferences(plain.withReservedValue(-Infinity), refuse) };
  scenarios.set(ufun.allowedValuation, scenario);
  return scenario;
}
