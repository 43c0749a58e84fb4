import { CounterofferError, manualClock, type Outcome } from '@counteroffer/core';
import {
  checkNumber,
  checkOptions,
  checkStrayOptions,
  invalidOption,
  isRecord,
  messageOf,
  show,
  showList,
} from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { checkUfun } from '@counteroffer/preferences/internal';
import { type AsyncStrategy, proposedOutcome, type Strategy } from '@counteroffer/sao';
import { checkIsStrategy, drive, driveAsync, type Played, type Procedure, throwFault } from './play/drive.ts';
import { checkScriptedMove, type ScriptedMove, scripted, type TalkingScriptedMove } from './play/scripted.ts';
import { checkTerms, hasTerms } from './play/terms.ts';
import { showMove, showOutcome, showTrace } from './play/text.ts';
import type { PlayedMove, Trace } from './play/trace.ts';
import { limitsOf, partnerOf, type Situation } from './situation.ts';

const ANSWERS = ['offer', 'accept', 'reject', 'decline', 'end', 'leave', 'noResponse'] as const;

/**
 * What a move should be: an offer with these terms, an action ('reject' stands for 'offer' or 'decline'),
 * or whatever a function does not answer with `false` or an exception.
 */
export type Expectation<O extends Outcome = Outcome> =
  Partial<O> | (typeof ANSWERS)[number] | ((move: PlayedMove<O>) => unknown);

/** A move of the partner, and the strategy's answer. For moves with data, `M` is `TalkingScriptedMove<O>`. */
export interface Exchange<O extends Outcome = Outcome, M = ScriptedMove<O>> {
  /** The partner's move. Without one in the first exchange, the strategy opens; later, the partner offers nothing. */
  readonly given?: M;
  /** The seconds that the partner takes, on a fake clock. Default: 0. */
  readonly after?: number;
  /** Default: anything. */
  readonly expect?: Expectation<O>;
}

type TalkingExchange<O extends Outcome> = Exchange<O, TalkingScriptedMove<O>>;

/** The session in which a story takes place. */
export type StorySetting<O extends Outcome = Outcome> = Pick<
  Situation<O>,
  'ufun' | 'partnerUfun' | 'nSteps' | 'timeLimit' | 'seed'
>;

/**
 * Plays a session against a scripted partner, one exchange a step, and throws at the first move that is not as
 * expected. If the session outlasts the story, the partner ends it.
 *
 * @example checkStory(tough(), { ufun }, [{ given: { price: 120 }, expect: { price: 80 } }, { given: { price: 80 }, expect: 'accept' }])
 */
export function checkStory<O extends Outcome>(
  strategy: Strategy<NoInfer<O>> | Strategy,
  setting: StorySetting<O>,
  story: readonly TalkingExchange<NoInfer<O>>[],
): Trace<O> {
  checkStrayOptions('checkStory', arguments, 3);
  return drive('checkStory', tell('checkStory', strategy as Strategy<O>, setting, story));
}

/** As `checkStory`, for a strategy that answers with promises. */
export async function checkStoryAsync<O extends Outcome>(
  strategy: AsyncStrategy<NoInfer<O>> | AsyncStrategy,
  setting: StorySetting<O>,
  story: readonly TalkingExchange<NoInfer<O>>[],
): Promise<Trace<O>> {
  checkStrayOptions('checkStoryAsync', arguments, 3);
  return driveAsync(tell('checkStoryAsync', strategy as Strategy<O>, setting, story));
}

function* tell<O extends Outcome>(
  owner: string,
  strategy: Strategy<O>,
  setting: StorySetting<O>,
  story: readonly TalkingExchange<O>[],
): Procedure<Trace<O>, O> {
  checkIsStrategy(owner, strategy);
  checkOptions(owner, setting, ['ufun', 'partnerUfun', 'nSteps', 'timeLimit', 'seed']);
  const { ufun, seed = 0 } = setting;
  checkUfun(owner, ufun);
  if (!Array.isArray(story) || story.length === 0)
    throw invalidOption(`${owner}: the story`, 'a list of one or more exchanges', story);
  for (const [at, exchange] of story.entries()) checkExchange(`${owner}: exchange ${at}`, exchange, ufun.space);

  const party = story[0]!.given === undefined ? 0 : 1;
  if (party === 0 && story[0]!.after)
    throw invalidOption(`${owner}: exchange 0: after`, 'left out when the strategy opens', story[0]!.after);
  const partnerTurns: readonly TalkingExchange<O>[] = [...story.slice(1 - party), { given: 'end' }];
  const clock = manualClock();
  const partner = scripted<O>(
    partnerTurns.map(({ given }) => given ?? null),
    { clock, seconds: partnerTurns.map(({ after }) => after ?? 0) },
  );
  const { partnerUfun, showUfuns } = partnerOf(owner, setting);
  const parties = [{ ufun: partnerUfun, strategy: partner }].toSpliced(party, 0, { ufun, strategy });
  const [played] = yield [{ party, options: { parties, seed, showUfuns, clock, ...limitsOf(owner, setting) } }];
  compare(strategy, story, played!);
  return played!.trace;
}

function checkExchange<O extends Outcome>(label: string, exchange: TalkingExchange<O>, space: OutcomeSpace<O>): void {
  checkOptions(label, exchange, ['given', 'after', 'expect']);
  const { given = null, after = 0, expect } = exchange;
  const offer = proposedOutcome(checkScriptedMove(`${label}: given`, given) as O);
  if (offer !== null) space.validate(offer);
  checkNumber(`${label}: after`, after, { min: 0 });
  if (isRecord(expect))
    checkTerms(
      `${label}: expect`,
      expect,
      space.issues.map(({ name }) => name),
    );
  else if (expect !== undefined && typeof expect !== 'function' && !ANSWERS.some((answer) => answer === expect)) {
    throw invalidOption(`${label}: expect`, `the terms of an offer, a function or one of ${showList(ANSWERS)}`, expect);
  }
}

function compare<O extends Outcome>(
  strategy: Strategy<O>,
  story: readonly TalkingExchange<O>[],
  played: Played<O>,
): void {
  const { trace } = played;
  const { result } = trace;
  const answers = trace.ownMoves.filter(({ action }) => action !== 'wait');
  const nPartnerTurns = trace.moves.length - trace.ownMoves.length + Number(result.reason === 'time');
  for (const [at, { expect }] of story.entries()) {
    const move = answers[at];
    const departure = (problem: string, cause?: unknown) => {
      const table = showTrace(trace, move ? trace.moves.indexOf(move) : -1);
      const message = `Strategy ${show(strategy.name)} departs from the story in exchange ${at}: ${problem}\n\n${table}`;
      return new CounterofferError('failed-check', message, cause === undefined ? {} : { cause });
    };
    if (!move || move.action === 'fault') throwFault(strategy, played, () => `in exchange ${at}`);
    if (!move) {
      // The partner's own move may be what ends the story.
      if (expect === undefined && at + trace.party <= nPartnerTurns) continue;
      throw departure(
        `the session is over before it, with status ${show(result.status)} and reason ${show(result.reason)}.`,
      );
    }
    let isMet: boolean;
    try {
      isMet = expect === undefined || meets(move, expect);
    } catch (cause) {
      throw departure(`it ${showMove(move)}. ${messageOf(cause)}`, cause);
    }
    if (!isMet) throw departure(`it ${showMove(move)}, but ${describe(expect!)} was expected.`);
  }
  throwFault(strategy, played, () => 'after the story');
}

function meets<O extends Outcome>(move: PlayedMove<O>, expect: Expectation<O>): boolean {
  if (typeof expect === 'function') return expect(move) !== false;
  if (typeof expect === 'object') return move.action === 'offer' && hasTerms(move.outcome!, expect);
  return expect === 'reject' ? move.action === 'offer' || move.action === 'decline' : move.action === expect;
}

function describe<O extends Outcome>(expect: Expectation<O>): string {
  if (typeof expect === 'function') return `a move that passes ${String(expect)}`;
  return typeof expect === 'object' ? `an offer of ${showOutcome(expect)}` : show(expect);
}
