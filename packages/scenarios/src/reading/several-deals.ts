import { CounterofferError } from '@counteroffer/core';
import { printable } from '@counteroffer/core/internal';
import type { Part } from './identify.ts';

const COMMANDS = 'with "counteroffer run" or "counteroffer tournament --league 2025"';

/** Its edges are sound profiles, but each deals with the centre and never with another edge. */
export function severalDeals(label: string): CounterofferError {
  const what = 'an ANL 2025 scenario of several deals, between one centre and each of its edges';
  const mend = `Play the folder of center.yml ${COMMANDS}, or read it with loadCentreScenario from counteroffer/protocols.`;
  return new CounterofferError('unsupported', `"${printable(label)}" holds files of ${what}. ${mend}`);
}

export function severalDealsGenerated(text: string): CounterofferError {
  const mend = `Play it ${COMMANDS}, or make it with listCentreScenarios from counteroffer/protocols.`;
  return new CounterofferError('unsupported', `"${printable(text)}" is a centre with several edges. ${mend}`);
}

export function checkOneDeal(label: string, parts: readonly Part[]): void {
  const isCentre = ({ format, data }: Part) =>
    format === 'negmas' && (/CenterUFun$/.test(String(data!.find('type')?.scalar)) || data!.fields().has('side_ufuns'));
  if (parts.some(isCentre)) throw severalDeals(label);
}
