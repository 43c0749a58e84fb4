// Draws the figure of docs/markets/market-games.md: the production of the first world on that page.
import { writeFile } from 'node:fs/promises';
import {
  createFactoryGame,
  defaultAgents,
  generateFactoryGame,
  randomAgent,
  satisficerAgent,
} from 'counteroffer/markets/factory-game';
import { plotProduction } from 'counteroffer/plots';

const config = generateFactoryGame({ nDays: 30, levels: [2, 2], cash: 0.8 });
const agents = [satisficerAgent(), randomAgent(), ...defaultAgents()];
const result = createFactoryGame(config, { agents, placement: 'inTurn' }).run();

await writeFile(process.argv[2] ?? new URL('../figures/production.svg', import.meta.url), plotProduction(result));
