import type { Outcome } from '@counteroffer/core';
import { checkOptions, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { NameOption } from '@counteroffer/sao/internal';
import { protocolName } from '../engine/naming.ts';
import type { Protocol } from '../engine/protocol.ts';
import { checkOutcome, singleText } from './mediation.ts';

/** What `veto` takes. */
export interface VetoOptions extends NameOption {
  /** The first text. Default: none. */
  readonly start?: Outcome | null;
  /** The proposals, in order; a session then needs no deadline. Default: random outcomes. */
  readonly script?: readonly Outcome[];
}

/** Mediated single text in which each step's proposal is a random outcome, or the next of a script. */
export function veto(options: VetoOptions = {}): Protocol {
  checkStrayOptions('veto', arguments, 1);
  checkOptions('veto', options, ['start', 'script', 'name']);
  if (options.script !== undefined && (!Array.isArray(options.script) || options.script.length === 0)) {
    throw invalidOption('veto: script', 'an array of one or more outcomes', options.script);
  }
  const [start, script] = [options.start ?? null, options.script?.slice()];
  const startIn = (space: OutcomeSpace) => (start === null ? null : checkOutcome('veto: start', space, start));
  function checkSpace(space: OutcomeSpace): void {
    startIn(space);
    for (const [at, outcome] of script?.entries() ?? []) checkOutcome(`veto: script[${at}]`, space, outcome);
  }
  const definition = { name: protocolName('veto', options), checkSpace, maxSteps: script && (() => script.length) };
  return singleText(definition, ({ space, rng }) => {
    let position = 0;
    return { start: startIn(space), next: () => (script ? script[position++] : space.random(rng)) };
  });
}
