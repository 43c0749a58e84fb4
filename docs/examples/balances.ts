// Draws the figure of docs/markets/supply-chain/supply-chains.md: the balances of the world at the top of that page.
import { writeFile } from 'node:fs/promises';
import { createSupplyChain, generateSupplyChain, greedyAgent, randDistAgent } from 'counteroffer/markets';
import { plotBalances } from 'counteroffer/plots';

const config = generateSupplyChain({ game: 'oneshot', nDays: 20, levels: [4, 4], seed: 1 });
const result = createSupplyChain(config, { agents: [greedyAgent(), randDistAgent()], placement: 'inTurn' }).run();

await writeFile(process.argv[2] ?? new URL('../figures/balances.svg', import.meta.url), plotBalances(result));
