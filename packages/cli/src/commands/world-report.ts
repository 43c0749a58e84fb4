import type { Seed } from '@counteroffer/core';
import { counted, printable, showCount } from '@counteroffer/core/internal';
import type { SupplyChainResult } from '@counteroffer/markets';
import { formatUtility } from '../format.ts';
import { formatTable, right } from '../table.ts';

export const GAME_TITLES = { oneshot: 'OneShot', standard: 'Standard' };

export function worldAsJson(result: SupplyChainResult, seed: Seed | undefined): string {
  const faults = result.faults.map(({ day, agent, message }) => ({ day, agent, message }));
  return `${JSON.stringify({ ...result, seed, faults })}\n`;
}

export function worldAsText(result: SupplyChainResult): string {
  return [heading(result), scores(result), factories(result), faults(result)].filter(Boolean).join('\n');
}

function heading({ game, nDays, days, factories, nNegotiations, contracts }: SupplyChainResult): string {
  const length = days.length < nDays ? `${days.length} of ${nDays} days (time ran out)` : counted(nDays, 'day');
  const trade = `${counted(contracts.length, 'contract')} from ${counted(nNegotiations, 'negotiation')}`;
  return `${GAME_TITLES[game]}: ${showCount(factories.length)} factories, ${length}, ${trade}\n`;
}

function scores({ scores }: SupplyChainResult): string {
  const rows = scores.map(({ agent, score, nFactories }) => [agent, formatUtility(score), String(nFactories)]);
  const table = formatTable([{ title: 'Agent' }, right('Score'), right('Factories')], rows);
  return `${table}A score is the final balance over the initial one, so 1 is break-even.\n`;
}

function factories({ factories, days }: SupplyChainResult): string {
  const rows = factories.map(({ id, agent, score, balance, bankruptOn }, at) => [
    id,
    agent,
    formatUtility(score),
    (Math.round(balance) || 0).toLocaleString('en'),
    String(days.filter((day) => day.factories[at]!.breachLevel > 0).length),
    bankruptOn === null ? '' : `bankrupt on day ${bankruptOn}`,
  ]);
  const columns = [{ title: 'Factory' }, { title: 'Agent' }, ...['Score', 'Balance', 'Days in breach'].map(right)];
  return formatTable([...columns, { title: '' }], rows);
}

/** A line for each agent that had any, with the first. */
function faults({ faults, factories, scores }: SupplyChainResult): string {
  const agentOf = new Map(factories.map(({ id, agent }) => [id, agent]));
  const lines = scores.map(({ agent }) => {
    const own = faults.filter((fault) => agentOf.get(fault.agent) === agent);
    return own[0] ? `${printable(`${agent}: ${counted(own.length, 'fault')}. ${own[0].message}`)}\n` : '';
  });
  return lines.join('');
}
