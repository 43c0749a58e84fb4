import { checkName } from '../mechanism/strategy.ts';

/** What every built-in strategy takes. */
export interface NameOption {
  /** What reports, tournaments and `showNames` call it. Default: the strategy's own name. */
  readonly name?: string;
}

/** The name that a built-in strategy goes by. Its function must also list 'name' among its options. */
export function nameOf(owner: string, { name }: NameOption, defaultName = owner): string {
  return name === undefined ? defaultName : checkName(`${owner}: name`, name);
}
