import type { Value } from 'counteroffer';
import { onUnmounted, ref, shallowRef } from 'vue';
import { Engine } from '../engine/client.ts';
import { messageOf } from '../internals.ts';
import { setupIn } from '../model/link.ts';
import { FIRST_SETUP, type PersonMove, type Setup, type Source } from '../model/setup.ts';
import type { View } from '../model/view.ts';

export type Playground = ReturnType<typeof usePlayground>;

/** The page's state, and all that changes it. */
export function usePlayground() {
  const engine = new Engine();
  /** What the form holds. */
  const setup = shallowRef(FIRST_SETUP);
  /** The last setup that could be played. It stays on the page beside an error. */
  const shown = shallowRef<{ setup: Setup; view: View }>();
  /** The visitor's files, kept while they look at another scenario. */
  const ownFiles = shallowRef<Source>();
  const problem = ref('');
  const isBusy = ref(false);
  let runs = 0;

  async function run(next: Setup): Promise<void> {
    const thisRun = ++runs;
    setup.value = next;
    if (next.source.kind === 'files') ownFiles.value = next.source;
    isBusy.value = true;
    problem.value = '';
    const reply = await engine.play(next).catch(messageOf);
    if (thisRun !== runs) return;
    isBusy.value = false;
    if (typeof reply === 'string') problem.value = reply;
    else shown.value = { setup: next, view: reply };
  }

  function fail(error: unknown): void {
    problem.value = messageOf(error);
  }

  async function openLink(): Promise<void> {
    try {
      const linked = await setupIn(location.hash);
      if (linked || runs === 0) await run(linked ?? FIRST_SETUP);
    } catch (error) {
      if (runs === 0) await run(FIRST_SETUP);
      fail(error);
    }
  }

  /** The address must not go on naming a negotiation that is no longer the one shown. */
  function runOwn(next: Setup): Promise<void> {
    if (location.hash) history.replaceState(history.state, '', location.pathname + location.search);
    return run(next);
  }

  openLink();
  addEventListener('hashchange', openLink);
  onUnmounted(() => {
    removeEventListener('hashchange', openLink);
    engine.stop();
  });

  return {
    setup,
    shown,
    ownFiles,
    problem,
    isBusy,
    fail,
    stop: () => engine.stop(),
    /** Starts afresh with some of the setup changed. */
    change: (part: Partial<Setup>) => runOwn({ ...setup.value, ...part, moves: [] }),
    move(move: PersonMove) {
      const played = shown.value!.setup;
      if (!isBusy.value) runOwn({ ...played, moves: [...played.moves, move] });
    },
    appraise: (draft: readonly Value[]) => engine.appraise(shown.value!.setup, draft),
  };
}
