import type { Outcome, Rng, Value } from '@counteroffer/core';
import { checkChoice, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import type { FiniteIssue, OutcomeSpace } from '@counteroffer/outcomes';
import type { NameOption } from '@counteroffer/sao/internal';
import { protocolName } from '../engine/naming.ts';
import type { Protocol } from '../engine/protocol.ts';
import { checkFiniteIssues, MOST_STEPS } from '../engine/spaces.ts';
import { checkOutcome, singleText } from './mediation.ts';

/** What `hillClimbing` takes. */
export interface HillClimbingOptions extends NameOption {
  /** The first text. Default: a random outcome. */
  readonly start?: Outcome | null;
  /** Whether a text's neighbours are proposed in random order, or by issue and then by value. Default: 'shuffled'. */
  readonly order?: 'shuffled' | 'fixed';
}

/**
 * Mediated single text in which each neighbour of the text is proposed once, until one is adopted or none is left.
 * A neighbour differs in one issue: by any value of a categorical one, or by one position of any other. It needs no
 * deadline; without one, it stops climbing after 100,000 steps.
 */
export function hillClimbing(options: HillClimbingOptions = {}): Protocol {
  checkStrayOptions('hillClimbing', arguments, 1);
  checkOptions('hillClimbing', options, ['start', 'order', 'name']);
  const order = checkChoice('hillClimbing: order', options.order ?? 'shuffled', ['shuffled', 'fixed']);
  const start = options.start ?? null;
  const startIn = (space: OutcomeSpace) => (start === null ? null : checkOutcome('hillClimbing: start', space, start));
  function checkSpace(space: OutcomeSpace): void {
    checkFiniteIssues('hillClimbing', space);
    startIn(space);
  }
  const definition = { name: protocolName('hillClimbing', options), checkSpace, maxSteps: () => MOST_STEPS };
  return singleText(definition, ({ space, rng }) => {
    let centre: Outcome | null = null;
    let neighbours: Iterator<Outcome, undefined>;
    return {
      start: startIn(space) ?? space.random(rng),
      next(text) {
        if (text !== centre) neighbours = neighboursOf(text!, space, order === 'shuffled' ? rng : undefined);
        centre = text;
        return neighbours.next().value;
      },
    };
  });
}

function* neighboursOf(text: Outcome, space: OutcomeSpace, rng: Rng | undefined): Generator<Outcome, undefined> {
  const changes = space.issues.flatMap((issue) =>
    otherValues(issue as FiniteIssue, text[issue.name]!).map((value) => [issue.name, value] as const),
  );
  for (const [name, value] of rng?.shuffle(changes) ?? changes) {
    // A constraint or a list may rule it out.
    const neighbour = space.resolve({ ...text, [name]: value });
    if (typeof neighbour !== 'string') yield neighbour;
  }
}

function otherValues(issue: FiniteIssue, value: Value): Value[] {
  if (issue.kind === 'categorical') return issue.values.filter((other) => other !== value);
  const position = issue.indexOf(value);
  return [issue.at(position - 1), issue.at(position + 1)].filter((other) => other !== undefined);
}
