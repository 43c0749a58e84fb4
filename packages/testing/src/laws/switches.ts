import { CounterofferError } from '@counteroffer/core';
import { checkBoolean, checkOptions, didYouMean, invalidOption, isRecord, show } from '@counteroffer/core/internal';
import type { Trace } from '../play/trace.ts';
import { isLaw, isOptional, LAW_NAMES, type Law, STRICT_LAWS } from './names.ts';

type OwnLaw = (trace: Trace) => unknown;

/** The laws that a check holds a strategy to. */
export interface ChosenLaws {
  readonly builtInLaws: ReadonlySet<Law>;
  readonly ownLaws: readonly (readonly [name: string, holds: OwnLaw])[];
}

interface Choice {
  readonly strict?: boolean;
  readonly traits?: { readonly rational?: boolean; readonly random?: boolean; readonly monotone?: boolean };
  readonly laws?: Readonly<Record<string, unknown>>;
}

/** A switch in `laws` has the last word over `strict` and `traits`. */
export function chosenLaws(owner: string, { strict = false, traits = {}, laws = {} }: Choice): ChosenLaws {
  checkBoolean(`${owner}: strict`, strict);
  checkOptions(`${owner}: traits`, traits, ['rational', 'random', 'monotone']);
  if (!isRecord(laws)) throw invalidOption(`${owner}: laws`, 'an object of switches and functions by name', laws);
  const isRational = checkBoolean(`${owner}: traits.rational`, traits.rational ?? true);
  const isOn: { [Name in Law]?: boolean } = {
    rationalOffers: isRational,
    rationalAcceptances: isRational,
    notRandom: !checkBoolean(`${owner}: traits.random`, traits.random ?? true),
    monotone: checkBoolean(`${owner}: traits.monotone`, traits.monotone ?? false),
  };
  const ownLaws: [string, OwnLaw][] = [];
  for (const [name, given] of Object.entries(laws)) {
    // Release 1.0.0 left the names of the optional laws free for users' own.
    const isOwn = !isLaw(name) || (isOptional(name) && typeof given === 'function');
    if (isOwn) ownLaws.push([name, checkOwnLaw(owner, name, given)]);
    else if (given !== undefined)
      isOn[name] = checkBoolean(`${owner}: the built-in law ${show(name)}`, given as boolean);
  }
  const builtInLaws = new Set(
    LAW_NAMES.filter((law) => isOn[law] ?? (!isOptional(law) || (strict && STRICT_LAWS.includes(law)))),
  );
  return { builtInLaws, ownLaws };
}

function checkOwnLaw(owner: string, name: string, given: unknown): OwnLaw {
  if (typeof given === 'function') return given as OwnLaw;
  if (typeof given !== 'boolean') throw invalidOption(`${owner}: the law ${show(name)}`, 'a function', given);
  const hint = didYouMean(name, LAW_NAMES) || ` The laws are ${LAW_NAMES.join(', ')}.`;
  throw new CounterofferError('invalid-option', `${owner}: there is no law ${show(name)} to turn on or off.${hint}`);
}
