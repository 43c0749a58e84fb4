import { gamesIn, playSmall, tempFolder } from '../runs.fixtures.ts';

export const texts = ['timeBased:curve=2:name=patient', 'timeBased:name=eager:curve=0.5'];

export async function played(options) {
  const out = tempFolder();
  await playSmall({ out, ...options });
  return { out, games: (await gamesIn(out)).map(({ players, scores, seed }) => ({ players, scores, seed })) };
}
