import { invalidOption } from '@counteroffer/core/internal';
import { type AsyncTalkingNegotiator, inOneMove, type NegotiatorContext, type State } from '@counteroffer/sao';
import { CALLBACKS } from '@counteroffer/sao/internal';
import { Consultation } from '../calls/consultation.ts';
import { loadSdk } from '../calls/sdk.ts';
import type { Settings } from '../settings.ts';
import { decide } from './deciding.ts';
import { History } from './history.ts';
import { pastMove } from './past-move.ts';
import { speakFor } from './speaking.ts';
import { type Seat, Turn } from './turn.ts';

export function createNegotiator(settings: Settings, context: NegotiatorContext): AsyncTalkingNegotiator {
  const [history, consultation] = [new History(context), new Consultation(settings, context)];
  const seat: Seat = { settings, context, history, consultation, ufun: context.ufun };
  const given = settings.strategy ?? settings.fallback;
  const inner: AsyncTalkingNegotiator | undefined = given?.create(context);
  if (given && (typeof inner?.propose !== 'function' || typeof inner.respond !== 'function')) {
    throw invalidOption('What the strategy or fallback returns', 'an object with propose and respond', inner);
  }

  async function move(state: State) {
    const turn = new Turn(seat, state);
    const made = await (settings.strategy ? speakFor(turn, inner!) : decide(turn, inner));
    const past = pastMove(turn, made);
    if (past) history.add(past);
    return made;
  }

  const negotiator: AsyncTalkingNegotiator = {
    ...inOneMove(move),
    ...history.callbacks,
    // Having this also makes `negotiate` refuse the party before a call is paid for.
    onSetUp: () => prepare(settings),
    onUfunChange({ ufun }) {
      seat.ufun = ufun;
    },
    onEnd: () => consultation.close(),
  };
  return inner ? alsoTelling(inner, negotiator) : negotiator;
}

/** What would fail in every turn fails here, before the session's clock starts. */
async function prepare({ recording, complete, needsSdk }: Settings): Promise<void> {
  recording?.open(complete !== undefined && recording.mode === 'record');
  if (needsSdk) await loadSdk();
}

/** The inner negotiator hears all that the outer does, so that it can move in any turn. */
function alsoTelling(inner: AsyncTalkingNegotiator, outer: AsyncTalkingNegotiator): AsyncTalkingNegotiator {
  for (const name of [...CALLBACKS, 'estimate']) {
    const [own, theirs] = [Reflect.get(outer, name), Reflect.get(inner, name)];
    if (typeof theirs !== 'function') continue;
    Reflect.set(outer, name, (...told: unknown[]) => {
      const passOn = () => Reflect.apply(theirs, inner, told);
      const done = own?.(...told);
      return done instanceof Promise ? Promise.all([done, Promise.resolve().then(passOn)]) : passOn();
    });
  }
  // The session then refuses a change that the inner one would miss.
  if (inner.onUfunChange === undefined) outer.onUfunChange = undefined;
  return outer;
}
