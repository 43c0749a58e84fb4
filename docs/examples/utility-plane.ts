// Draws the README's figure: the negotiation of `pnpm start`, on the utility plane.
import { writeFile } from 'node:fs/promises';
import { dealmaker, negotiate, paretoSeeker } from 'counteroffer';
import { summarize } from 'counteroffer/analysis';
import { plotUtilityPlane } from 'counteroffer/plots';
import { loadScenario } from 'counteroffer/scenarios';

const { profiles } = await loadScenario(new URL('job-offer', import.meta.url));
const strategies = [paretoSeeker(), dealmaker()];
const parties = profiles.map(({ name, ufun }, at) => ({ name, ufun, strategy: strategies[at]! }));

const result = negotiate({ parties, nSteps: 12 });

const file = process.argv[2] ?? new URL('../figures/utility-plane.svg', import.meta.url);
await writeFile(file, plotUtilityPlane(summarize(parties, { result })));
