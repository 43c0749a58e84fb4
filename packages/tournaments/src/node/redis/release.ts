import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { packageOf } from '@counteroffer/files/disk';
import type { Plan } from '../../games/plan.ts';
import { digestOf } from '../digest.ts';

/** Two installs from git can differ under one version, so the built files count too. */
function describeRelease(): string {
  const file = fileURLToPath(import.meta.url);
  const folder = path.dirname(file);
  const built = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\.(m?js|py|java)$/.test(name),
  );
  const digest = digestOf(
    built
      .sort()
      .map((name) => readFileSync(path.join(folder, name), 'utf8'))
      .join(),
  );
  return `${packageOf(file)?.version ?? 'unknown'}, build ${digest.slice(0, 8)}`;
}

let own: string | undefined;

/** Read once, since an upgrade on the disk does not change the code that is running. */
export function ownRelease(): string {
  own ??= describeRelease();
  return own;
}

const STAMPED = /^(.*) \(Counteroffer (.*)\)$/s;

/** The release goes into the kind's name, since that is all that a worker of release 1.0.0 would refuse. */
export function withRelease(plan: Plan): Plan {
  return { ...plan, kind: { ...plan.kind, name: `${plan.kind.name} (Counteroffer ${ownRelease()})` } };
}

export function splitRelease(plan: Plan): { plan: Plan; release: string } {
  const [, name = plan.kind.name, release = '1.0.0'] = STAMPED.exec(plan.kind.name) ?? [];
  return { plan: { ...plan, kind: { ...plan.kind, name } }, release };
}
