import { CounterofferError } from '@counteroffer/core';
import { messageOf, nameOfExport, printable, show } from '@counteroffer/core/internal';
import { chosenExport, importModule, placeOf, splitModuleName, withOptions } from '@counteroffer/files/disk';

export { namesModule } from '@counteroffer/files/disk';

/**
 * Imports the export that `file.js#export` names: without a name, the default one or the only one. If options follow,
 * gives what the export makes of them.
 */
export async function importExport(argument: string): Promise<{ name: string; value: unknown }> {
  const { label, value } = chosenExport(await importModule(argument));
  try {
    return { name: nameWithOptionsOf(argument, label), value: withOptions(value, splitModuleName(argument).options) };
  } catch (cause) {
    throw new CounterofferError('invalid-option', printable(`Cannot use ${show(argument)}. ${messageOf(cause)}`), {
      cause,
    });
  }
}

/** The name, followed by the options that the argument gives its module unless one of them is that name. */
export function nameWithOptionsOf(argument: string, name: string): string {
  return nameOfExport(name, splitModuleName(argument).options);
}

/** Throws an error again, with the line of these modules that caused it, since the command prints no stack trace. */
export function withPlaceIn(modules: readonly string[]): (error: unknown) => never {
  const files = modules.map((argument) => splitModuleName(argument).file);
  return (error) => {
    if (!(error instanceof CounterofferError)) throw error;
    const place = placeOf(error.cause, files);
    throw place === undefined ? error : new CounterofferError(error.code, `${error.message} (${printable(place)})`);
  };
}
