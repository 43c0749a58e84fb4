import { isDeepStrictEqual } from 'node:util';
import { CounterofferError } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import { splitModuleName } from '@counteroffer/files/disk';
import type { GameKind } from '../../games/kind.ts';
import type { PlannedPlayer } from '../../games/plan.ts';
import { differingImport, digestOfExport, readModule } from '../module-code.ts';
import type { PoolOptions } from '../options.ts';
import { namesOutsidePlayer } from '../program-player.ts';
import type { ProgramSettings } from '../program-settings.ts';
import { addressOfKind, type ExportAddress, type ProgramAddress, type Setup } from '../workers/messages.ts';
import { WorkerPool } from '../workers/pool.ts';
import type { Notice } from './mailbox.ts';
import { ownRelease, splitRelease } from './release.ts';

/** All the code that a worker will run. A notice can pick from it, and never add to it. */
export interface Repertoire {
  readonly release: string;
  readonly kinds: readonly GameKind[];
  readonly exports: readonly (ExportAddress & { readonly digest: string })[];
  readonly programs: readonly ProgramAddress[];
}

export async function loadRepertoire(
  kinds: readonly GameKind[],
  modules: readonly string[],
  options: PoolOptions,
  settings: ProgramSettings,
): Promise<Repertoire> {
  const exports: Repertoire['exports'][number][] = [];
  const programs: ProgramAddress[] = [];
  const pool = new WorkerPool(options);
  try {
    for (const text of modules.filter(namesOutsidePlayer)) {
      programs.push({ ...settings, text, digest: await pool.identifyProgram({ ...settings, text }) });
    }
    for (const text of modules.filter((it) => !namesOutsidePlayer(it))) {
      const code = await readModule(text);
      const { options } = splitModuleName(text);
      for (const exportName of await pool.listExports(text)) {
        exports.push({ code, exportName, options, digest: digestOfExport(code, exportName) });
      }
    }
  } finally {
    await pool.close();
  }
  return { release: ownRelease(), kinds, exports, programs };
}

export function setupFor(notice: Notice, repertoire: Repertoire): Setup {
  const { plan, release } = splitRelease(notice.plan);
  if (release !== repertoire.release) {
    refuse(`It runs release ${repertoire.release}, and the tournament ${release}. Install the same release on both.`);
  }
  const kind = repertoire.kinds.find(({ name, version }) => name === plan.kind.name && version === plan.kind.version);
  if (!kind) refuse(`It does not play version ${plan.kind.version} of ${show(plan.kind.name)}. Add that to its kinds.`);
  const addresses = plan.players.map((player) => addressFor(player, repertoire));
  const protocol =
    plan.protocol && plan.protocol.source !== 'builtIn' ? exportFor(plan.protocol, repertoire) : undefined;
  return { kind: addressOfKind(kind), plan, addresses, protocol, scenarios: notice.scenarios };
}

function addressFor(player: PlannedPlayer, repertoire: Repertoire): Setup['addresses'][number] {
  if (player.source === 'builtIn') return undefined;
  if (player.source === 'program') {
    const address =
      repertoire.programs.find(({ text }) => text === player.name) ??
      refuse(`It was not started with ${show(player.name)}.`);
    return address.digest === player.digest ? address : refuse(`It has another version of ${show(player.name)}.`);
  }
  return exportFor(player, repertoire);
}

function exportFor(player: PlannedPlayer, { exports }: Repertoire): ExportAddress {
  const { digest, imports = {}, options } = player.source === 'module' ? player : { digest: undefined };
  const namesakes = exports.filter((it) => it.digest === digest);
  if (namesakes.length === 0) {
    refuse(`It has no module for ${show(player.name)}, or another version of it. Start it with the same file.`);
  }
  // A module that was named with options is held to them.
  const allowed = namesakes.filter((it) => !it.options || isDeepStrictEqual(it.options, options));
  if (allowed.length === 0) {
    refuse(`It has other options for the module of ${show(player.name)}. Start it with the same, or with none.`);
  }
  const differences = allowed.map(({ code }) => differingImport(imports, code.imports));
  const address =
    allowed[differences.indexOf(undefined)] ??
    refuse(`It has another version of ${differences[0]}, which ${show(player.name)} imports. Start it with the same.`);
  return { ...address, options };
}

function refuse(message: string): never {
  throw new CounterofferError('unsupported', message);
}
