import type { Value } from 'counteroffer';
import { defineComponent, shallowRef, watch } from 'vue';
import { showAmount } from '../internals.ts';
import type { Appraisal, TurnView } from '../model/view.ts';
import { Bar } from './controls.tsx';
import { IssueInput } from './issue-input.tsx';
import type { Playground } from './use-playground.ts';

/** Where the person puts an offer together, and sees what it is worth to them. */
export const OfferForm = defineComponent(
  (props: { playground: Playground; view: TurnView }) => {
    const draft = shallowRef<readonly Value[]>(props.view.draft);
    const appraisal = shallowRef<Appraisal>();
    watch(
      draft,
      async (values) => {
        // A worker that was stopped has no answer, and the next change asks a new one.
        const answer = await props.playground.appraise(values).catch(() => undefined);
        if (values === draft.value) appraisal.value = answer;
      },
      { immediate: true },
    );

    const onSubmit = (event: Event) => {
      event.preventDefault();
      props.playground.move([...draft.value]);
    };

    return () => {
      const { fields, own, seat, offers, canOffer } = props.view;
      const { utility = null, problem, alternatives = [] } = appraisal.value ?? {};
      const theirs = offers.findLast(({ party }) => party !== seat);
      const set = (values: readonly Value[]) => {
        draft.value = values;
      };
      return (
        <form class={`card offer party-${seat}`} aria-label="Your offer" onSubmit={onSubmit}>
          <div class="actions spread">
            <h2>Your offer</h2>
            {theirs && (
              <button type="button" class="link" onClick={() => set(theirs.values)}>
                Start from theirs
              </button>
            )}
          </div>
          {fields.map((field, at) => (
            <IssueInput
              field={field}
              position={at}
              value={draft.value[at]!}
              gains={(alternatives[at] ?? []).map((other) =>
                other === null || utility === null ? null : other - utility,
              )}
              choose={(value) => set(draft.value.with(at, value))}
            />
          ))}
          <div class="actions spread send">
            <output class="amount">
              {utility !== null && (
                <>
                  Worth <strong>{showAmount(utility, own)}</strong> to you
                  {utility < own.reservedValue && ', less than walking away'}
                  <Bar utility={utility} range={own} party={seat} />
                </>
              )}
              {problem}
            </output>
            <button type="submit" class="button primary" disabled={!canOffer || appraisal.value?.utility === null}>
              Send the offer
            </button>
          </div>
          {!canOffer && <p class="hint">This is the last turn, so nobody would answer an offer.</p>}
        </form>
      );
    };
  },
  { props: ['playground', 'view'] },
);
