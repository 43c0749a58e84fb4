// A world's configuration as a JSON file. Its game checks all but the `game` itself.
import { CounterofferError } from '@counteroffer/core';
import { messageOf } from '@counteroffer/core/internal';
import { Field, formatJson, parseJson, textOf } from '@counteroffer/files';
import { readBytes } from '../input.ts';
import type { Output } from '../output.ts';
import { writeText } from '../report-file.ts';
import { GAME_NAMES, type WorldConfig } from './world-games.ts';

export async function readConfig(file: string): Promise<WorldConfig> {
  return parseConfig(await readBytes(file), file);
}

export async function saveConfig(file: string, config: WorldConfig, output: Output): Promise<void> {
  const text = formatJson(config);
  try {
    parseConfig(Buffer.from(text), file);
  } catch (cause) {
    throw new CounterofferError(
      'too-large',
      `This world is not saved, since it could not be read again. ${messageOf(cause)}`,
      { cause },
    );
  }
  await writeText(file, text, output);
}

function parseConfig(bytes: Uint8Array, file: string): WorldConfig {
  const root = new Field(file, parseJson(textOf(bytes, file), file));
  root.get('game').choice(GAME_NAMES);
  if (root.find('scores')) throw root.error("is a world's result. Write its configuration with --save-config.");
  return plain(root) as WorldConfig;
}

function plain(field: Field): unknown {
  if (field.isList) return field.mapItems(plain);
  if (!field.isMap) return field.scalar ?? null;
  return Object.fromEntries([...field.fields()].map(([key, value]) => [key, plain(value)]));
}
