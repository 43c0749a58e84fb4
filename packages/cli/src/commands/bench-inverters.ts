import { namesForeignAgent, printOutput } from '@counteroffer/bridges/internal';
import { CounterofferError } from '@counteroffer/core';
import { checkFunction, parseOptions, show } from '@counteroffer/core/internal';
import { builtInInverters, type InverterFactory, invert, type Ufun } from '@counteroffer/preferences';
import type { ProgramFlags } from '../program-flags.ts';
import { importExport, namesModule } from '../user-module.ts';

const NAMED: Record<string, InverterFactory> = { ...builtInInverters, invert };

/** Factories by name, from built-in names, modules and classes of NegMAS. */
export async function loadInverters(
  wanted: readonly string[],
  flags: ProgramFlags,
): Promise<Record<string, InverterFactory>> {
  const found = new Map<string, InverterFactory>();
  for (const argument of wanted) {
    const { name, value } = await load(argument, flags);
    checkFunction(`The export of ${show(argument)}`, value);
    found.set(found.has(name) ? argument : name, value as InverterFactory);
  }
  return Object.fromEntries(found);
}

async function load(
  argument: string,
  { python, agentOutput }: ProgramFlags,
): Promise<{ name: string; value: unknown }> {
  if (!namesForeignAgent(argument)) return namesModule(argument) ? importExport(argument) : builtIn(argument);
  const { foreignInverter } = await import('@counteroffer/bridges');
  const value = foreignInverter(argument, { python, onOutput: agentOutput ? printOutput : undefined });
  return { name: value.name, value };
}

function builtIn(argument: string): { name: string; value: unknown } {
  const [name = '', ...settings] = argument.split(':');
  if (!Object.hasOwn(NAMED, name)) {
    const known = `${Object.keys(NAMED).join(', ')}, a module such as ./mine.js, or negmas:<module>.<Class>`;
    throw new CounterofferError('invalid-option', `There is no inverter ${show(name)}. Name one of ${known}.`);
  }
  if (settings.length === 0) return { name, value: NAMED[name] };
  const options = parseOptions(settings.join(':'), argument);
  return { name: argument, value: (ufun: Ufun) => Reflect.apply(NAMED[name]!, undefined, [ufun, options]) };
}
