import { CounterofferError } from '@counteroffer/core';
import { checkStrayOptions, counted, show, showList } from '@counteroffer/core/internal';
import { showTable, showValue } from '../play/text.ts';
import { type MoveRecord, type RecordedSession, readRecord } from './format.ts';
import { isSameMove, isWait, showMoveWord, textOf } from './words.ts';

interface Turn {
  readonly step: number;
  readonly mover: 'strategy' | 'partner';
  readonly move: string;
}

/**
 * Throws unless two texts from `recordMoves` hold the same moves, and shows the first that differs. Line ends, the
 * order of the sessions and the last digit of a continuous value do not count.
 */
export function checkSameMoves(recorded: string, current: string): void {
  checkStrayOptions('checkSameMoves', arguments, 2);
  const difference = differenceBetween(recorded, current);
  if (difference !== undefined) throw new CounterofferError('failed-check', difference);
}

export function differenceBetween(recorded: string, current: string): string | undefined {
  const [then, now] = [readRecord('The recorded moves', recorded), readRecord('The current moves', current)];
  if (then.nSteps !== now.nSteps || then.seed !== now.seed) {
    return `The moves were recorded with ${showSettings(then)}, and are now played with ${showSettings(now)}.`;
  }
  const [earlier, later] = [byTitle(then), byTitle(now)];
  const changed = [...later].flatMap(([title, session]) => {
    const old = earlier.get(title);
    const describe = old && differenceIn(title, old, session);
    return describe ? [{ session, describe }] : [];
  });
  const only = (these: typeof later, those: typeof later, what: string) => {
    const titles = [...these.keys()].filter((title) => !those.has(title));
    return titles.length > 0 && `${what}: ${counted(titles.length, 'session')}, the first in ${titles[0]}.`;
  };
  const names = (key: 'scenario' | 'partner') =>
    showList([...new Set(changed.map(({ session }) => textOf(session[key])))]);
  const parts = [
    changed[0]?.describe(),
    changed.length > 0 &&
      `Changed: ${changed.length} of ${counted(later.size, 'session')}, in ${names('scenario')}, against ${names('partner')}.`,
    only(later, earlier, 'Not in the recording'),
    only(earlier, later, 'No longer played'),
  ];
  return parts.filter(Boolean).join('\n\n') || undefined;
}

function showSettings({ nSteps, seed }: MoveRecord): string {
  return `${textOf(nSteps)} steps and the seed ${show(textOf(seed))}`;
}

function byTitle({ sessions }: MoveRecord): Map<string, RecordedSession> {
  const name = (word: string) => showValue(textOf(word));
  return new Map(
    sessions.map((it) => [`scenario ${name(it.scenario)}, against ${name(it.partner)}, moving ${it.seat}`, it]),
  );
}

/** Gives a way to describe the difference, as only the first of many is read. */
function differenceIn(title: string, then: RecordedSession, now: RecordedSession): (() => string) | undefined {
  if (then.issues.join() !== now.issues.join()) {
    const [old, fresh] = [then, now].map(({ issues }) => showList(issues.map(textOf)));
    return () => `The issues have changed in ${title}.\n  then: ${old}\n  now:  ${fresh}`;
  }
  const [olds, news] = [turnsOf(then), turnsOf(now)];
  const isSame = (a?: Turn, b?: Turn) => a && b && a.mover === b.mover && isSameMove(a.move, b.move);
  const at = (olds.length > news.length ? olds : news).findIndex((_, turn) => !isSame(olds[turn], news[turn]));
  if (at < 0) return undefined;
  return () => {
    const { step, mover } = news[at] ?? olds[at]!;
    const said = (turn?: Turn) =>
      turn ? `the ${turn.mover} ${showMoveWord(turn.move, now.issues)}` : 'the session is over';
    const rows = news.slice(0, at).map((turn) => [String(turn.step), turn.mover, showMoveWord(turn.move, now.issues)]);
    return [
      `The moves differ in ${title}, at step ${step}.\n  then: ${said(olds[at])}\n  now:  ${said(news[at])}`,
      mover === 'partner' && "The strategy's moves were the same until then, so the partner or its ufun has changed.",
      rows.length > 0 && `Before that:\n${showTable(['step', 'party', 'move'], rows)}`,
    ]
      .filter(Boolean)
      .join('\n\n');
  };
}

/** The two parties' moves in the order in which they were made. Waiting uses no step. */
function turnsOf({ seat, moves }: RecordedSession): Turn[] {
  const movers = seat === 'first' ? (['strategy', 'partner'] as const) : (['partner', 'strategy'] as const);
  const turns = movers.flatMap((mover) => {
    let step = 0;
    return moves[mover].map((move) => ({ step: isWait(move) ? step : step++, mover, move }));
  });
  return turns.sort((a, b) => a.step - b.step);
}
