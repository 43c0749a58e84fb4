import { readdirSync, readFileSync } from 'node:fs';
import { categorical, outcomeSpace } from '@counteroffer/outcomes';

const folder = `${process.env.REFERENCE_DIR}/protocols`;

/** Cases are known by their fields, so that a file may have any name and hold any mix. */
export const cases = readdirSync(folder)
  .filter((file) => file.endsWith('.json'))
  .flatMap((file) =>
    JSON.parse(readFileSync(`${folder}/${file}`, 'utf8')).map((recorded, at) => ({ ...recorded, at: `${file} ${at}` })),
  );

/** A case's space, and how to spell and read its outcomes. */
export function spaceOf({ issues }) {
  const space = outcomeSpace(Object.entries(issues).map(([name, values]) => [name, categorical(values)]));
  const spell = (outcome) => outcome && space.issues.map(({ name }) => outcome[name]).join(' ');
  const read = (text) => text && Object.fromEntries(text.split(' ').map((value, at) => [space.issues[at].name, value]));
  return { space, spell, read };
}
