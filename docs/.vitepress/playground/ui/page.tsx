// The playground. `model/` holds the data that describes a negotiation, `engine/` plays it in a worker, and this folder
// shows what comes back.
import { defineComponent, nextTick, ref, watch } from 'vue';
import { PERSON } from '../model/setup.ts';
import { Name } from './controls.tsx';
import { sourceOfDrop } from './dropped-files.ts';
import { Review } from './review.tsx';
import { SetupForm } from './setup-form.tsx';
import { Turn } from './turn.tsx';
import { useDrop } from './use-drop.ts';
import { usePlayground } from './use-playground.ts';

export default defineComponent(() => {
  const playground = usePlayground();
  const { shown, problem, isBusy } = playground;
  const page = ref<HTMLElement>();
  const isDragging = useDrop((dropped) =>
    sourceOfDrop(dropped).then((source) => playground.change({ source, profiles: undefined }), playground.fail),
  );
  const isWide = matchMedia('(min-width: 1100px)').matches;

  /** Each new view starts with its own state. */
  const views = ref(0);
  watch(shown, async (now) => {
    views.value++;
    await nextTick();
    // The button of a person's move is gone with its view, so the keyboard goes on from what has happened.
    if (now?.setup.players.includes(PERSON) && document.activeElement === document.body) {
      page.value?.querySelector<HTMLElement>('[data-focus]')?.focus();
    }
  });

  watch(problem, () => page.value?.querySelector('.problem')?.scrollIntoView({ block: 'nearest' }), { flush: 'post' });

  return () => {
    const { setup, view } = shown.value ?? {};
    return (
      <main class={['playground', { dragging: isDragging.value }]} ref={page}>
        <header>
          <h1>Playground</h1>
          {view && (
            <p>
              <Name text={view.scenario.name} />: {view.scenario.size}
            </p>
          )}
        </header>
        <details class="settings" open={isWide}>
          <summary>Scenario and players</summary>
          <SetupForm playground={playground} />
        </details>
        <div class="results" aria-busy={isBusy.value}>
          {problem.value && (
            <p class="problem" role="alert">
              {problem.value}
              {view && <small>Below is the last negotiation that could be played.</small>}
            </p>
          )}
          {isBusy.value && (
            <p class="busy">
              Negotiating…
              <button type="button" class="button" onClick={playground.stop}>
                Stop
              </button>
            </p>
          )}
          {view?.kind === 'end' && view.notes.length > 0 && (
            <details class="notes">
              <summary>Notes on the files ({view.notes.length})</summary>
              <ul>
                {view.notes.map((note) => (
                  <li>{note}</li>
                ))}
              </ul>
            </details>
          )}
          {view?.kind === 'turn' && <Turn key={views.value} playground={playground} view={view} />}
          {view?.kind === 'end' && <Review key={views.value} playground={playground} setup={setup!} view={view} />}
        </div>
      </main>
    );
  };
});
