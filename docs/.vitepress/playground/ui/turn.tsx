import { printable, showAmount, showIssueValue } from '../internals.ts';
import type { TurnView } from '../model/view.ts';
import { Bar, Name } from './controls.tsx';
import { OfferForm } from './offer-form.tsx';
import type { Playground } from './use-playground.ts';

/** The person's turn. There is no plane, since its other axis is the partner's secret. */
export function Turn({ playground, view }: { playground: Playground; view: TurnView }) {
  const { scenario, seat, step, own, offers, payoffs, fields, isDiscounted } = view;
  const [you, partner] = [seat, 1 - seat].map((party) => scenario.profileNames[scenario.profiles[party]!]!);
  const open = payoffs.accept === null ? undefined : offers.at(-1);
  const now = isDiscounted ? ' now' : '';
  return (
    <div class="stage turn">
      <section class={`card table party-${1 - seat}`}>
        <p class="hint">
          Step {step + 1} of {playground.shown.value!.setup.nSteps}. You are <Name text={you!} />.
        </p>
        <h2 tabindex={-1} data-focus>
          {open ? [<Name text={partner!} />, ' offers'] : 'Make an offer'}
        </h2>
        {open && (
          <dl>
            {fields.flatMap(({ name }, at) => [
              <dt>
                <Name text={name} />
              </dt>,
              <dd>
                <Name text={showIssueValue(open.values[at]!)} />
              </dd>,
            ])}
          </dl>
        )}
        <p class="amount">
          {payoffs.accept !== null && (
            <>
              Worth <strong>{showAmount(payoffs.accept, own)}</strong> to you{now}
              <Bar utility={payoffs.accept} range={own} party={1 - seat} />
            </>
          )}
          {payoffs.end === -Infinity
            ? 'Any deal is better than none.'
            : `Walking away${now} gives you ${showAmount(payoffs.end, own)}.`}
          {isDiscounted && ' Your utilities change with time; the others shown are undiscounted.'}
        </p>
        <div class="pair">
          <button type="button" class="button" disabled={!open} onClick={() => playground.move('accept')}>
            Accept
          </button>
          <button type="button" class="button" onClick={() => playground.move('end')}>
            Walk away
          </button>
        </div>
        <p class="hint">
          What <Name text={partner!} /> wants stays hidden until the end.
        </p>
      </section>
      <OfferForm playground={playground} view={view} />
      {offers.length > 1 && <History view={view} />}
    </div>
  );
}

function History({ view: { offers, seat, own } }: { view: TurnView }) {
  return (
    <section class="history">
      <h2>The offers so far, and their worth to you</h2>
      <ol reversed>
        {offers.toReversed().map(({ party, values, utility }) => (
          <li class={`party-${party}`}>
            <b>{party === seat ? 'You' : 'They'}</b>
            <span>{printable(values.map(showIssueValue).join(' · '))}</span>
            <span>
              {showAmount(utility, own)}
              <Bar utility={utility} range={own} party={party} />
            </span>
          </li>
        ))}
      </ol>
    </section>
  );
}
