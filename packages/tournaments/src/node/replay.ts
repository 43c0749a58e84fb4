import { isDeepStrictEqual } from 'node:util';
import { CounterofferError, type Outcome } from '@counteroffer/core';
import {
  checkNumber,
  checkOptions,
  checkStrayOptions,
  isMessageList,
  printable,
  show,
} from '@counteroffer/core/internal';
import { normalize } from '@counteroffer/preferences';
import { MEDIATOR, type Protocol, type ProtocolStrategy } from '@counteroffer/protocols';
import type { Acceptance, AsyncStrategy, EndReason, Message, Offer, Status } from '@counteroffer/sao';
import type { Profile, Scenario } from '@counteroffer/scenarios';
import { withEveryProfile } from '@counteroffer/scenarios/internal';
import { z } from 'zod';
import { countGames, fixtureOf, type Plan, seedsOf } from '../games/plan.ts';
import type { GameRecord } from '../games/record.ts';
import { settingsSchema } from '../negotiation/arena.ts';
import { negotiationGame } from '../negotiation/game.ts';
import { drawLimits, type GameLimits } from '../negotiation/limits.ts';
import { checkPlayable, contentOf, pairsOf } from '../negotiation/pairings.ts';
import { checkList } from './arrange.ts';
import type { RunOptions } from './options.ts';
import { playAgain } from './play-again.ts';
import { PROGRAM_SETTINGS, type ProgramSettings } from './program-settings.ts';
import { type PlayedGame, playedGame } from './read-results.ts';
import { readStretches, resultsFileOf } from './results-format.ts';
import { isStoredAs } from './stored-scenarios.ts';

/** What `replayGame` takes. A results file holds neither scenarios nor code, so these are given again. */
export interface ReplayOptions extends Pick<RunOptions, 'workers' | 'memoryBudget'>, ProgramSettings {
  /** Its number, as `readGames` gives it. */
  readonly game: number;
  /** Any that include the game's own, which is found by its content. */
  readonly scenarios: readonly Scenario[];
  /** Any that include the game's players, but for those of the catalogue. Not needed if its offers were kept. */
  readonly strategies?: readonly (string | AsyncStrategy | ProtocolStrategy)[];
  /** The tournament's, if that was a module or an object. Not needed if the game's offers were kept. */
  readonly protocol?: string | Protocol;
}

/** A tournament's game with its offers. `summarize(parties, { result })` gives what figures and reports are drawn from. */
export interface Replay {
  /** As the results file has it. */
  readonly game: PlayedGame;
  /** The name of the protocol, if the tournament was given one. */
  readonly protocol?: string;
  /** Whether `result` rests on kept offers, and not on playing again. */
  readonly isKept: boolean;
  /** In words, how what is shown differs from the tournament's game, in its players or its end. */
  readonly differences: readonly string[];
  /** By seat, with the ufuns as they were played. */
  readonly parties: readonly (Profile & { readonly strategy: { readonly name: string } })[];
  readonly limits: GameLimits;
  readonly result: {
    /** A forfeit is an 'error'. */
    readonly status: Status;
    readonly reason: EndReason;
    readonly agreement: Outcome | null;
    readonly utilities: readonly number[];
    readonly step: number;
    readonly endedBy: number | null;
    /** None of a game that took its worker down. */
    readonly offers: readonly Offer[];
    /** Only under a protocol. */
    readonly acceptances?: readonly Acceptance[];
    /** Only if there were any. */
    readonly messages?: readonly Message[];
    readonly faults: PlayedGame['faults'];
  };
}

const index = z.int().nonnegative();
const seat = index.max(1);
const outcome = z.custom<Outcome>((value) => typeof value === 'object' && value !== null);
const offersSchema = z.array(z.looseObject({ step: index, party: seat.or(z.literal(MEDIATOR)), outcome }));
const acceptancesSchema = z.array(z.object({ step: index, party: seat, offer: index }));
const detailsSchema = z.object({
  status: z.enum(['agreement', 'timedOut', 'ended', 'forfeit']),
  agreement: outcome.nullable(),
  step: index.optional(),
  reason: z.string().optional(),
  endedBy: seat.nullable().optional(),
  offersLeftOut: index.optional(),
  messagesLeftOut: index.optional(),
});

/**
 * One game of a results file, or of the `out` folder that holds one: from its kept offers, or else by playing it again.
 *
 * @example const { parties, result } = await replayGame('results', { game: 17, scenarios });
 */
export async function replayGame(source: string | URL, options: ReplayOptions): Promise<Replay> {
  checkStrayOptions('replayGame', arguments, 2);
  checkOptions('replayGame', options, [
    'game',
    'scenarios',
    'strategies',
    'protocol',
    'workers',
    'memoryBudget',
    ...PROGRAM_SETTINGS,
  ]);
  const file = resultsFileOf('replayGame: the source', source);
  const { plan, record } = await findGame(file, options.game);
  const settings = settingsOf(file, plan);
  if (options.protocol !== undefined && !plan.protocol) {
    throw new CounterofferError(
      'invalid-option',
      printable(`"${file}" was played without a protocol. Leave that out.`),
    );
  }
  const game = playedGame(plan, record);
  const fixture = fixtureOf(plan, game.game);
  const pair = findPair(
    plan.scenarios[fixture.scenario]!,
    checkList('scenarios', options.scenarios).map(checkPlayable),
  );
  const again = game.offers ? undefined : await playAgain(plan, fixture, contentOf(pair), options);
  const shown = again?.game ?? game;
  const [stored, details] = [detailsOf(file, game), detailsOf(file, shown)];
  const differences = [
    ...(again?.changes ?? []),
    ...(again ? differencesInEnd({ ...game, ...stored }, { ...shown, ...details }) : []),
    ...(details.offersLeftOut ? [`The first ${details.offersLeftOut} offers were too many to keep.`] : []),
    ...(details.messagesLeftOut ? [`The first ${details.messagesLeftOut} messages were too many to keep.`] : []),
  ];
  const isForfeit = details.status === 'forfeit';
  return {
    game,
    ...(plan.protocol && { protocol: plan.protocol.name }),
    isKept: !again,
    differences,
    parties: pair.profiles.map((profile, at) => ({
      ...profile,
      ufun: settings.normalize ? normalize(profile.ufun) : profile.ufun,
      strategy: { name: game.players[at]! },
    })),
    limits: drawLimits(settings, seedsOf(plan, fixture).scenarioSeed),
    result: {
      status: details.status === 'forfeit' ? 'error' : details.status,
      reason: isForfeit ? 'fault' : (details.reason as EndReason),
      agreement: details.agreement,
      utilities: shown.scores.map(({ utility }) => utility!),
      step: details.step ?? 0,
      endedBy: (isForfeit ? shown.faults[0]?.seat : details.endedBy) ?? null,
      offers: shown.offers ?? [],
      ...(shown.acceptances && { acceptances: shown.acceptances }),
      ...(shown.messages && { messages: shown.messages }),
      faults: shown.faults,
    },
  };
}

/** Throws unless the results are of negotiations. It needs no scenario, and reads only the file's start. */
export async function checkReplayable(source: string): Promise<void> {
  const file = resultsFileOf('The results', source);
  for await (const { plan } of readStretches(file)) return void settingsOf(file, plan);
}

function settingsOf(file: string, plan: Plan): z.infer<typeof settingsSchema> {
  const { data: settings } = settingsSchema.safeParse(plan.settings);
  if (plan.kind.name === negotiationGame.name && settings) return settings;
  throw new CounterofferError(
    'unsupported',
    printable(`"${file}" holds no negotiations, and only those are replayed.`),
  );
}

async function findGame(file: string, game: number): Promise<{ plan: Plan; record: GameRecord }> {
  for await (const { plan, records } of readStretches(file)) {
    checkNumber('game', game, { integer: true, min: 0, max: countGames(plan) - 1 });
    const record = records.find((it) => it.game === game);
    if (record) return { plan, record };
  }
  throw new CounterofferError('invalid-file', printable(`"${file}" lacks game ${game}. Resume the tournament first.`));
}

/** Goes by content, since a scenario's name can depend on those that it was listed with. */
function findPair(stored: Plan['scenarios'][number], scenarios: readonly Scenario[]): Scenario {
  const { name, group } = stored;
  const namesakes = scenarios.filter((scenario) => scenario.name === group);
  for (const scenario of new Set([...namesakes, ...scenarios])) {
    for (const read of [() => scenario, () => withEveryProfile(scenario)]) {
      const pairs = pairsOf(read().profiles).map((profiles) => ({ name: group, space: scenario.space, profiles }));
      const pair = pairs.find((it) => isStoredAs(stored, contentOf(it).data));
      if (pair) return pair;
    }
  }
  const problem = namesakes.length > 0 ? 'has changed since' : 'is not among those given';
  throw new CounterofferError('invalid-option', `The game was played in the scenario ${show(name)}, which ${problem}.`);
}

function detailsOf(
  file: string,
  { game, details, offers = [], acceptances = [], messages = [] }: PlayedGame,
): z.infer<typeof detailsSchema> {
  const { data } = detailsSchema.safeParse(details);
  const isTrace = offersSchema.safeParse(offers).success && acceptancesSchema.safeParse(acceptances).success;
  if (data && isTrace && isMessageList(messages, 2)) return data;
  throw new CounterofferError('invalid-file', printable(`In "${file}", the details of game ${game} are damaged.`));
}

type End = PlayedGame & z.infer<typeof detailsSchema>;

function differencesInEnd(stored: End, again: End): string[] {
  const facts = ({ status, step, agreement, scores }: End) => ({
    status,
    // A forfeit need not record it.
    'last step': stored.step === undefined || again.step === undefined ? null : step,
    agreement,
    utilities: scores.map(({ utility }) => utility),
    accuracies: scores.map(({ accuracy }) => accuracy),
  });
  const now = Object.values(facts(again));
  return Object.entries(facts(stored)).flatMap(([fact, was], at) =>
    isDeepStrictEqual(was, now[at]) ? [] : [`The ${fact} in the tournament: ${show(was)}. Here: ${show(now[at])}.`],
  );
}
