import { CounterofferError } from '@counteroffer/core';
import { printable } from '@counteroffer/core/internal';
import { chosenExport, importModule, placeOf, splitModuleName } from '@counteroffer/files/disk';

export { namesModule } from '@counteroffer/files/disk';

/** Imports the export that `file.js#export` names: without a name, the default one or the only one. */
export async function importExport(argument: string): Promise<{ name: string; value: unknown }> {
  const { label, value } = chosenExport(await importModule(argument));
  return { name: label, value };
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
