import { invalidOption } from '@counteroffer/core/internal';
import type { Contract, Contracts } from '../records/contracts.ts';

/** An agreement that was not signed. */
export interface Cancellation<C extends Contract = Contract> {
  readonly contract: C;
  /** Empty if the world cancelled it, for its terms or because a party is bankrupt. */
  readonly refusedBy: readonly string[];
}

/** A party that is asked for its signatures. Any other party, such as one outside the world, always signs. */
export interface Signatory<C extends Contract> {
  readonly id: string;
  /** The ids of those that it signs. */
  sign(contracts: readonly C[]): ReadonlySet<number>;
  onSigned(signed: readonly C[], cancelled: readonly Cancellation<C>[]): void;
}

/**
 * Signs or cancels agreements. Each party is asked once, about all of its own, and told once everything is decided.
 * `verdictOn` can settle a contract without asking.
 */
export function collectSignatures<C extends Contract>(
  contracts: Contracts<C>,
  agreements: readonly C[],
  signatories: readonly Signatory<C>[],
  verdictOn: (contract: C) => 'signed' | 'cancelled' | 'ask',
): void {
  const batches = new Map(signatories.map(({ id }) => [id, [] as Decision<C>[]]));
  const decisions = agreements.map((contract) => {
    const decision: Decision<C> = { contract, verdict: verdictOn(contract), refusedBy: [] };
    batches.get(contract.seller)?.push(decision);
    batches.get(contract.buyer)?.push(decision);
    return decision;
  });
  for (const signatory of signatories) {
    const open = batches.get(signatory.id)!.filter(({ verdict }) => verdict === 'ask');
    if (open.length === 0) continue;
    const signed = signatory.sign(open.map(({ contract }) => contract));
    for (const { contract, refusedBy } of open) if (!signed.has(contract.id)) refusedBy.push(signatory.id);
  }
  for (const decision of decisions) contracts.mark(decision.contract, isSigned(decision) ? 'signed' : 'cancelled');
  for (const signatory of signatories) {
    const batch = batches.get(signatory.id)!;
    if (batch.length === 0) continue;
    signatory.onSigned(
      batch.filter(isSigned).map(({ contract }) => contract),
      batch
        .filter((each) => !isSigned(each))
        .map(({ contract, refusedBy }) => ({ contract, refusedBy: [...refusedBy] })),
    );
  }
}

/** The ids in an agent's answer, which must hold nothing but contracts that it was asked about. */
export function checkSignatures(answer: readonly Contract[], askedIds: ReadonlySet<number>): Set<number> {
  const ids = Array.isArray(answer) ? Array.from(answer, (contract) => contract?.id) : undefined;
  if (ids?.every((id) => askedIds.has(id))) return new Set(ids);
  throw invalidOption('The result of sign', 'an array of some of the contracts given', answer);
}

interface Decision<C> {
  readonly contract: C;
  readonly verdict: 'signed' | 'cancelled' | 'ask';
  readonly refusedBy: string[];
}

function isSigned({ verdict, refusedBy }: Decision<unknown>): boolean {
  return verdict !== 'cancelled' && refusedBy.length === 0;
}
