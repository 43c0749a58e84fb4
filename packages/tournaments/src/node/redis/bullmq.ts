import { createRequire } from 'node:module';
import { CounterofferError } from '@counteroffer/core';
import { FORMAT_VERSION } from '../../games/plan.ts';

export const QUEUE = `counteroffer-v${FORMAT_VERSION}`;
const MAJOR_VERSIONS = [5, 6];

/** BullMQ is an optional peer, and not every package manager holds it to its range. */
export async function loadBullmq(): Promise<typeof import('bullmq')> {
  const remedy = `Run: npm install bullmq@${MAJOR_VERSIONS.at(-1)}`;
  const bullmq = await import('bullmq').catch((cause) => {
    throw new CounterofferError('unsupported', `Redis needs the package bullmq. ${remedy}`, { cause });
  });
  const version = installedVersion();
  if (version === undefined || MAJOR_VERSIONS.includes(Number.parseInt(version, 10))) return bullmq;
  const message = `Redis needs bullmq ${MAJOR_VERSIONS.join(' or ')}, but ${version} is installed. ${remedy}`;
  throw new CounterofferError('unsupported', message);
}

function installedVersion(): string | undefined {
  try {
    return createRequire(import.meta.url)('bullmq/package.json').version;
  } catch {
    // A bundled program has no manifests.
    return undefined;
  }
}
