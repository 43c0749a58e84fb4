import { CounterofferError } from '@counteroffer/core';
import { printable } from '@counteroffer/core/internal';
import type { Part } from './identify.ts';

/** Its edges are sound profiles, but each deals with the centre and never with another edge. */
export function severalDeals(label: string): CounterofferError {
  const what = 'an ANL 2025 scenario of several deals, between one centre and each of its edges';
  return new CounterofferError('unsupported', `"${printable(label)}" holds files of ${what}. That cannot be read.`);
}

export function checkOneDeal(label: string, parts: readonly Part[]): void {
  const isCentre = ({ format, data }: Part) =>
    format === 'negmas' && (/CenterUFun$/.test(String(data!.find('type')?.scalar)) || data!.fields().has('side_ufuns'));
  if (parts.some(isCentre)) throw severalDeals(label);
}
