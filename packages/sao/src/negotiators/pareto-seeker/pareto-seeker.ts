import { checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import { composeStrategy } from '../../components/compose.ts';
import type { Part } from '../../components/part.ts';
import type { OfferState, State } from '../../mechanism/negotiator.ts';
import { OPTIONLESS } from '../../mechanism/seat-hooks.ts';
import type { Strategy } from '../../mechanism/strategy.ts';
import { type NameOption, nameOf } from '../name.ts';
import { Seeker } from './seeker.ts';

const seekerPart: Part<Seeker> = { create: (context) => new Seeker(context) };

/** One of the session's decisions, as a part. */
function decision<Answer, Seen = OfferState>(decide: (seeker: Seeker, state: Seen) => Answer) {
  const part: Part<(state: Seen) => Answer> = {
    create({ use }) {
      const seeker = use(seekerPart);
      return (state) => decide(seeker, state);
    },
  };
  return part;
}

/**
 * Learns its partner's preferences and concession from the partner's offers, concedes no further than to what it
 * expects to get by waiting, and offers what seems best for the partner at that level. Its last offer that can be
 * answered is the best one that it has received. A discount hurries it, and it walks away when its reserved value is
 * fading and no better deal is in sight.
 */
export function paretoSeeker(options: NameOption = {}): Strategy {
  checkStrayOptions('paretoSeeker', arguments, 1);
  checkOptions('paretoSeeker', options, ['name']);
  const strategy = composeStrategy(nameOf('paretoSeeker', options), {
    offering: decision((seeker, state: State) => seeker.offer(state)),
    acceptance: decision((seeker, state) => seeker.accepts(state)),
    walkAway: decision((seeker, state) => seeker.walksAway(state)),
  });
  return Object.freeze({ ...strategy, [OPTIONLESS]: true });
}
