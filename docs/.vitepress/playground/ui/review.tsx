import type { MoveKind } from 'counteroffer/analysis';
import { defineComponent, ref } from 'vue';
import { counted, printable, showAmount } from '../internals.ts';
import { PERSON, type Setup } from '../model/setup.ts';
import { verdictOf } from '../model/verdict.ts';
import type { EndView } from '../model/view.ts';
import { Name } from './controls.tsx';
import { type Column, DealTable } from './deal-table.tsx';
import { Plane } from './plane.tsx';
import { Player } from './player.tsx';
import { Share } from './share.tsx';
import type { Playground } from './use-playground.ts';

const MOVES: Record<MoveKind, string> = {
  concession: 'A concession.',
  selfish: 'Better for the one who offers, and not for the other.',
  nice: 'Better for the other, at no cost.',
  fortunate: 'Better for both.',
  unfortunate: 'Worse for the other, at no gain.',
  silent: 'No change in worth to either.',
};

/** A negotiation that is over, to step through and to judge. */
export const Review = defineComponent(
  (props: { playground: Playground; setup: Setup; view: EndView }) => {
    const moment = ref(props.view.summary.session.offers.length);
    const go = (to: number) => {
      moment.value = to;
    };
    return () => {
      const { playground, setup, view } = props;
      const last = view.summary.session.offers.length;
      return (
        <div class="stage">
          <section class="figure" aria-label="The negotiation">
            <Player moment={moment.value} last={last} go={go} />
            <Plane view={view} moment={moment.value} />
          </section>
          <div class="side">
            {moment.value === last ? <Ending view={view} /> : <Offer view={view} moment={moment.value} />}
            <Seats playground={playground} setup={setup} view={view} />
          </div>
          <Share setup={setup} view={view} />
        </div>
      );
    };
  },
  { props: ['playground', 'setup', 'view'] },
);

function Offer({ view: { summary }, moment }: { view: EndView; moment: number }) {
  const { offers } = summary.session;
  const offer = offers[moment]!;
  const before = offers.findLast(({ party }, at) => at < moment && party === offer.party);
  const columns = [...(before ? [{ ...before, title: 'Before' }] : []), { ...offer, title: 'Now' }];
  return (
    <section class={`card party-${offer.party}`}>
      <p class="hint">
        Offer {moment + 1} of {offers.length}, in step {offer.step + 1}
      </p>
      <h2>
        <Name text={summary.parties[offer.party]!.name} /> offers
      </h2>
      <p>{offer.move ? MOVES[offer.move] : 'An opening offer.'}</p>
      <DealTable summary={summary} columns={columns} />
    </section>
  );
}

function Ending({ view }: { view: EndView }) {
  const { summary, better } = view;
  const { agreement, utilities, payoffs, offers } = summary.session;
  const { title, text, isGood } = verdictOf(view);
  const gainsForBoth = better?.utilities.every((utility, at) => utility > utilities[at]!);
  const columns: Column[] = [
    { title: agreement ? 'The deal' : 'No deal', outcome: agreement, utilities },
    ...(better ? [{ ...better, title: gainsForBoth ? 'Better for both' : 'Better for one' }] : []),
  ];
  return (
    <section class={['card verdict', { good: isGood }]}>
      <p class="hint">After {counted(offers.length, 'offer')}</p>
      <h2 tabindex={-1} data-focus>
        {printable(title)}
      </h2>
      <p>{text}</p>
      <DealTable summary={summary} columns={columns} />
      {summary.parties.map(
        (party, at) =>
          party.discount && (
            <p class="hint">
              After its discount ({party.discount}), <Name text={party.name} /> gets {showAmount(payoffs[at]!, party)}.
            </p>
          ),
      )}
    </section>
  );
}

function Seats({ playground, setup, view }: { playground: Playground; setup: Setup; view: EndView }) {
  const take = (seat: number) => {
    const other = setup.players[1 - seat]!;
    const partner = other === PERSON ? setup.players[seat]! : other;
    playground.change({ ...setup, players: seat === 0 ? [PERSON, partner] : [partner, PERSON] });
  };
  return (
    <section class="seats">
      <h2>{setup.players.includes(PERSON) ? 'Another try?' : 'Could you do better?'}</h2>
      <div class="pair">
        {view.summary.parties.map(({ name }, seat) => (
          <button type="button" class="button" onClick={() => take(seat)}>
            Play as <Name text={name} />
          </button>
        ))}
      </div>
    </section>
  );
}
