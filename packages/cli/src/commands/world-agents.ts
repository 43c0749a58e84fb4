import { CounterofferError } from '@counteroffer/core';
import { messageOf, show } from '@counteroffer/core/internal';
import { importExport, namesModule, nameWithOptionsOf } from '../user-module.ts';
import type { LoadedGame, WorldAgent } from './world-games.ts';

/** The agents of one world: those given, and then the opponents. */
export async function agentsOf(
  game: LoadedGame,
  names: readonly string[] = [],
  opponents?: readonly string[],
): Promise<WorldAgent[]> {
  const given = [...names, ...(opponents ?? [])];
  const agents: WorldAgent[] = [];
  for (const name of given)
    agents.push(namesModule(name) ? await loadAgent(game, name) : game.kind.builtInPlayer(name));
  return tellApart([...agents, ...(opponents ? [] : game.opponents)], given);
}

async function loadAgent({ kind }: LoadedGame, argument: string): Promise<WorldAgent> {
  const { value } = await importExport(argument);
  try {
    return kind.customPlayer(value);
  } catch (cause) {
    throw new CounterofferError('invalid-option', `Cannot use ${show(argument)}. ${messageOf(cause)}`, { cause });
  }
}

/** Scores go by name, so a module's agent is known by its options too, and by its path if it shares its name. */
function tellApart(agents: readonly WorldAgent[], given: readonly string[]): WorldAgent[] {
  const modules = given.map((argument) => (namesModule(argument) ? argument : undefined));
  const names = agents.map(({ name }, at) => (modules[at] ? nameWithOptionsOf(modules[at], name) : name));
  return agents.map((agent, at) => {
    const isShared = agents.some((other, place) => other !== agent && names[place] === names[at]);
    const name = (isShared && modules[at]) || names[at]!;
    return name === agent.name ? agent : { ...agent, name, create: (view: never) => agent.create(view) };
  });
}
