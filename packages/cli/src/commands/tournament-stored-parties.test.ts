import { readFileSync, writeFileSync } from 'node:fs';
import { loadScenario } from '@counteroffer/scenarios';
import { runTournament } from '@counteroffer/tournaments';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { SAME_SIDE, TWO_DOMAINS, VARIANTS } from '../../../scenarios/src/folders.fixtures.ts';
import { counteroffer, scratchFolder } from '../command-line.fixtures.ts';

const SETTINGS = { strategies: ['boulware', 'random'], nSteps: 10, workers: 0 };
const FLAGS = ['--strategies', 'boulware,random', '--steps', '10', '--workers', '0', '--json'];

describe.each([
  ['variants', VARIANTS, 'Flat-B-domain.xml', ['Flat-A-1', 'Flat-A-2', 'Flat-B-1', 'Flat-B-2']],
  ['two domains', TWO_DOMAINS, 'van.xml', ['agent', 'dealer', 'family', 'plumber']],
  ['twins', SAME_SIDE, 'domain.xml', ['owner', 'owner50', 'tenant']],
])('a tournament on %s that was begun with the first profiles by name', (_, files, domain, profiles) => {
  async function halfFinished(allPairs) {
    const [folder, out] = [scratchFolder(files), scratchFolder()];
    const scenarios = [await loadScenario(folder(), { domain, profiles })];
    const result = await runTournament({ ...SETTINGS, scenarios, allPairs, out: out() });
    writeFileSync(out('games.jsonl'), readFileSync(out('games.jsonl'), 'utf8').split('\n').slice(0, 3).join('\n'));
    return { folder, out: out(), result };
  }

  test.each([false, true])('is finished with them by the command (all pairs: %s)', async (allPairs) => {
    const { folder, out, result } = await halfFinished(allPairs);
    const args = [folder(), '--domain', domain, '--out', out, ...FLAGS, ...(allPairs ? ['--all-pairs'] : [])];
    const { out: printed, err } = await counteroffer('tournament', ...args);
    expect(JSON.parse(printed)).toMatchObject(result);
    expect(err).toContain('Resuming: 2 of');
    // Every pair of one domain's profiles is what it always was.
    const said = allPairs && files === SAME_SIDE ? 'same utilities' : `begun with the profiles "${profiles[0]}"`;
    expect(err).toContain(said);
  });

  test('is finished with them by a script, with a warning', async () => {
    const { folder, out, result } = await halfFinished(false);
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const scenarios = [await loadScenario(folder(), { domain })];
    expect(await runTournament({ ...SETTINGS, scenarios, out })).toEqual(result);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('begun with the profiles'), 'CounterofferWarning']]);
    expect(await runTournament({ ...SETTINGS, scenarios })).not.toEqual(result);
  });

  test('is still refused once one of them has changed', async () => {
    const { folder, out } = await halfFinished(false);
    const file = `${profiles[0]}.xml`;
    writeFileSync(folder(file), files[file].replace('value="0.5"', 'value="0.4"'));
    const { err } = await counteroffer('tournament', folder(), '--domain', domain, '--out', out, ...FLAGS);
    expect(err).toContain('has changed');
  });
});
