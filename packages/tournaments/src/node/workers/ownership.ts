import { createHook, executionAsyncResource } from 'node:async_hooks';
import { type Activity, bystander, NOBODY, type Pulse } from '../../games/pulse.ts';

const OWNER = Symbol('owner');

/** Who started a timer, a promise or any other work that goes on later. */
interface Owner {
  readonly game: number;
  readonly runner: number;
  readonly player: number;
}

type Resource = { [OWNER]?: Owner };

/**
 * Keeps the pulse true while code runs that the game did not call: a callback runs in the name of the player that set it
 * up, in whichever game is on by then. `lineupOf` gives a game's players by seat, and none for what is not a game.
 */
export function trackOwners(pulse: Pulse, lineupOf: (game: number) => readonly number[]): void {
  let latest: Owner | undefined;
  /** What was running when each callback that is under way began, since one can call another. */
  const interrupted: Activity[] = [];

  function currentOwner(): Owner | undefined {
    const { game, runner } = pulse;
    if (runner === NOBODY) return undefined;
    if (latest?.game === game && latest.runner === runner) return latest;
    latest = { game, runner, player: runner < 0 ? bystander(runner) : lineupOf(game)[runner]! };
    return latest;
  }

  function resume(owner: Owner | undefined): void {
    if (owner === undefined) pulse.running(NOBODY);
    else if (pulse.overlapping?.has(owner.game) ?? owner.game === pulse.game) pulse.runningIn(owner.game, owner.runner);
    else if (pulse.overlapping) pulse.runningIn(NOBODY, bystander(owner.player));
    else {
      const seat = lineupOf(pulse.game).indexOf(owner.player);
      pulse.running(seat >= 0 ? seat : bystander(owner.player));
    }
  }

  createHook({
    init(_id, _type, _trigger, resource: Resource) {
      resource[OWNER] = currentOwner();
    },
    before() {
      interrupted.push({ game: pulse.game, runner: pulse.runner });
      resume((executionAsyncResource() as Resource)[OWNER]);
    },
    after() {
      const outer = interrupted.pop();
      if (interrupted.length > 0) pulse.runningIn(outer!.game, outer!.runner);
    },
  }).enable();
}
