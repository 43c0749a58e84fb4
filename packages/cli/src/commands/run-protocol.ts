// What `run` does with --protocol.
import { CounterofferError } from '@counteroffer/core';
import { messageOf, printable, show } from '@counteroffer/core/internal';
import type { ProtocolOptions } from '@counteroffer/protocols';
import { checkLineup, defaultsUnder, strategyUnder } from '@counteroffer/protocols/internal';
import type { NegotiationResult, Strategy } from '@counteroffer/sao';
import type { Output } from '../output.ts';
import { loadProtocol, tellAdapted } from '../protocols.ts';

/** A protocol, with the strategies that were named or that it takes by default. */
export interface RunProtocol {
  readonly name: string;
  readonly strategies: readonly string[];
  readonly needsDeadline: boolean;
  /** Even beside a time limit. */
  readonly needsSteps: boolean;
  /** What plays for the strategy that was loaded at this place in the list. */
  seat(strategy: Strategy, at: number): Strategy;
  play(session: ProtocolOptions, isAsync: boolean): Promise<NegotiationResult>;
}

export async function runProtocol(
  [argument, ...others]: readonly string[],
  given: readonly string[] | undefined,
  output: Output,
): Promise<RunProtocol> {
  if (others.length > 0) {
    throw new CounterofferError(
      'invalid-option',
      'A run has one protocol. "counteroffer tournament" compares several.',
    );
  }
  const protocol = await loadProtocol(argument!);
  const { strategies, needsDeadline, needsSteps } = defaultsUnder(protocol, given);
  checkLineup(protocol, strategies);
  return {
    name: protocol.name,
    strategies,
    needsDeadline,
    needsSteps,
    seat: (strategy, at) => strategyUnder(protocol, strategy, strategies[at]) as Strategy,
    async play(session, isAsync) {
      tellAdapted(protocol, strategies, output);
      try {
        return isAsync ? await protocol.negotiateAsync(session) : protocol.negotiate(session);
      } catch (cause) {
        if (cause instanceof CounterofferError) throw cause;
        const message = printable(`The protocol ${show(protocol.name)} failed. ${messageOf(cause)}`);
        throw new CounterofferError('invalid-option', message, { cause });
      }
    },
  };
}
