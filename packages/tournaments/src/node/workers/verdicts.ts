import { fixtureOf, type Plan } from '../../games/plan.ts';
import type { GameFault } from '../../games/record.ts';
import type { Loss } from './messages.ts';

/** Decides whether the loss of a worker is a player's fault. Where it may not be, the game is played again. */
export class Verdicts {
  readonly #plan: Plan;
  /** The games and seats in which a process has died once. */
  readonly #suspected = new Set<string>();
  /** The players that are known to kill their process. */
  readonly #convicted = new Set<number>();

  constructor(plan: Plan) {
    this.#plan = plan;
  }

  /** `isFirstGame` says that the worker had played nothing before the game in which it was lost. */
  faultFor({ game, runner: seat, how, message }: Loss, isFirstGame: boolean): GameFault | undefined {
    if (game < 0 || seat < 0) return undefined;
    // Earlier games may have left their garbage.
    if (how === 'megabytes' && !isFirstGame) return undefined;
    if (how === 'death' && !this.#recurs(game, seat)) return undefined;
    return { seat, cause: how === 'seconds' ? 'timeout' : 'crash', message };
  }

  /** A process can also be killed from outside, whoever is running in it. */
  #recurs(game: number, seat: number): boolean {
    const [place, player] = [`${game} ${seat}`, fixtureOf(this.#plan, game).lineup[seat]!];
    if (this.#suspected.delete(place)) this.#convicted.add(player);
    else if (!this.#convicted.has(player)) this.#suspected.add(place);
    return this.#convicted.has(player);
  }
}
