import type { Seed } from '@counteroffer/core';
import { counted, printable, showCount } from '@counteroffer/core/internal';
import { formatUtility } from '../format.ts';
import { formatTable, right } from '../table.ts';
import { GAMES, type WorldResult } from './world-games.ts';

export function worldAsJson(result: WorldResult, seed: Seed | undefined): string {
  const faults = result.faults.map(({ day, agent, message }) => ({ day, agent, message }));
  return `${JSON.stringify({ ...result, seed, faults })}\n`;
}

export function worldAsText(result: WorldResult, scoreNote: string): string {
  return [heading(result), scores(result, scoreNote), factories(result), faults(result)].filter(Boolean).join('\n');
}

function heading({ game, nDays, days, factories, nNegotiations, contracts }: WorldResult): string {
  const length = days.length < nDays ? `${days.length} of ${nDays} days (time ran out)` : counted(nDays, 'day');
  const negotiated = contracts.filter((contract) => !('requester' in contract) || contract.requester !== null);
  const size = factories.length === 1 ? '1 factory' : `${showCount(factories.length)} factories`;
  const trade = `${counted(negotiated.length, 'contract')} from ${counted(nNegotiations, 'negotiation')}`;
  return `${GAMES[game].title}: ${size}, ${length}, ${trade}\n`;
}

function scores({ scores }: WorldResult, note: string): string {
  const rows = scores.map(({ agent, score, nFactories }) => [agent, formatUtility(score), String(nFactories)]);
  const table = formatTable([{ title: 'Agent' }, right('Score'), right('Factories')], rows);
  return `${table}${note}\n`;
}

function factories(result: WorldResult): string {
  const breachDays = breachDaysOf(result);
  const rows = result.factories.map(({ id, agent, score, balance, bankruptOn }, at) => [
    id,
    agent,
    formatUtility(score),
    (Math.round(balance) || 0).toLocaleString('en'),
    String(breachDays[at]),
    bankruptOn === null ? '' : `bankrupt on day ${bankruptOn}`,
  ]);
  const columns = [{ title: 'Factory' }, { title: 'Agent' }, ...['Score', 'Balance', 'Days in breach'].map(right)];
  return formatTable([...columns, { title: '' }], rows);
}

/** By factory. */
function breachDaysOf(result: WorldResult): number[] {
  if (!('breaches' in result)) {
    return result.factories.map((_, at) => result.days.filter((day) => day.factories[at]!.breachLevel > 0).length);
  }
  const days = new Map(result.factories.map(({ id }) => [id, new Set<number>()]));
  for (const { agent, day } of result.breaches) days.get(agent)?.add(day);
  return [...days.values()].map(({ size }) => size);
}

/** A line for each agent that had any, with the first. */
function faults({ faults, factories, scores }: WorldResult): string {
  const agentOf = new Map(factories.map(({ id, agent }) => [id, agent]));
  const lines = scores.map(({ agent }) => {
    const own = faults.filter((fault) => agentOf.get(fault.agent) === agent);
    return own[0] ? `${printable(`${agent}: ${counted(own.length, 'fault')}. ${own[0].message}`)}\n` : '';
  });
  return lines.join('');
}
