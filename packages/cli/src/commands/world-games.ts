// All that the world command knows of each game. A game's code is loaded only when it is played.
import type { Seed } from '@counteroffer/core';
import type {
  Agent as ChainAgent,
  SupplyChainConfig,
  SupplyChainGame,
  SupplyChainResult,
  TournamentWorlds,
} from '@counteroffer/markets';
import type {
  Agent as FactoryAgent,
  FactoryGameConfig,
  FactoryGameResult,
  Team,
  Year,
} from '@counteroffer/markets/factory-game';
import type { Manager, OpenMarketConfig, OpenMarketResult } from '@counteroffer/markets/open-market';
import type { GameKind, TournamentResult } from '@counteroffer/tournaments';

export type WorldConfig = SupplyChainConfig | FactoryGameConfig | OpenMarketConfig;
export type WorldResult = SupplyChainResult | FactoryGameResult | OpenMarketResult;
export type GameName = WorldConfig['game'];

export interface WorldAgent {
  readonly name: string;
  create(view: never): unknown;
}

/** The flags that only some games have. */
export interface Presets {
  readonly year?: Year;
  readonly league?: boolean;
  readonly track?: string;
  readonly generator?: string;
}

export interface Game {
  readonly title: string;
  /** What one of its worlds is called. */
  readonly worldTitle: string;
  readonly presets: readonly (keyof Presets)[];
  load(presets: Presets): Promise<LoadedGame>;
}

/** Options are as the user typed them: each game checks its own. */
export interface LoadedGame {
  readonly kind: GameKind<WorldAgent>;
  /** The default ones. */
  readonly opponents: readonly WorldAgent[];
  /** Whom a lone agent meets in a tournament. Default: the opponents. */
  readonly rivals?: readonly WorldAgent[];
  generate(options: object): WorldConfig;
  scenarios(count: number, worlds: object): { name: string; data: object }[];
  /** The agents take the factories in turn. */
  create(config: WorldConfig, agents: readonly WorldAgent[], seed?: Seed): { run(): WorldResult };
  scoreNote(config: WorldConfig): string;
  readonly league?: { readonly method: string; rank(tournament: TournamentResult): { name: string; score: number }[] };
}

const RATIO = 'A score is the final balance over the initial one, so 1 is break-even.';
const GAIN = 'A score is the gain as a share of the initial balance, so 0 is break-even.';

function supplyChain(game: SupplyChainGame, title: string): Game {
  return {
    title,
    worldTitle: `${title} supply chain`,
    presets: [],
    async load() {
      const chain = await import('@counteroffer/markets');
      return {
        kind: chain.supplyChainGame,
        opponents: chain.defaultAgents(game),
        generate: (options) => chain.generateSupplyChain({ ...options, game }),
        scenarios: (count, worlds: TournamentWorlds) =>
          chain.supplyChainScenarios(count, worlds.config ? worlds : { ...worlds, game }),
        create: (config: SupplyChainConfig, agents: readonly ChainAgent[], seed) =>
          chain.createSupplyChain(config, { agents, placement: 'inTurn', seed }),
        scoreNote: () => RATIO,
      };
    },
  };
}

const factoryGame: Game = {
  title: 'Factory game',
  worldTitle: 'Factory game',
  presets: ['year', 'league', 'track'],
  async load({ year }) {
    const factory = await import('@counteroffer/markets/factory-game');
    return {
      kind: factory.factoryGame,
      opponents: factory.defaultAgents(year),
      generate: factory.generateFactoryGame,
      scenarios: factory.factoryGameScenarios,
      create(config: FactoryGameConfig, players: readonly (FactoryAgent | Team)[], seed) {
        // A team's factories share their memory, as they do in a tournament.
        const agents = players.map((one) => ('together' in one ? { ...one.together(), name: one.name } : one));
        return factory.createFactoryGame(config, { agents, placement: 'inTurn', seed });
      },
      scoreNote: ({ rules }: FactoryGameConfig) => `${rules?.scmlFaults ? RATIO : GAIN} Stock counts too.`,
      league: {
        method: (year ?? 2020) === 2020 ? 'median' : 'truncated mean',
        rank: (tournament) => factory.leagueRanking(tournament, year),
      },
    };
  },
};

const openMarket: Game = {
  title: 'Open market',
  worldTitle: 'Open market',
  presets: ['league', 'generator'],
  async load() {
    const market = await import('@counteroffer/markets/open-market');
    return {
      kind: market.openMarketGame,
      opponents: [market.greedyManager()],
      rivals: market.builtInManagers(),
      generate: ({ generator, ...options }: Presets) =>
        generator === 'random' ? market.generateRandomMarket(options as object) : market.generateChainMarket(options),
      scenarios: market.openMarketScenarios,
      create: (config: OpenMarketConfig, managers: readonly Manager[], seed) =>
        market.createOpenMarket(config, { managers, seed }),
      scoreNote: ({ factories }: OpenMarketConfig) =>
        factories.every(({ wallet }) => wallet > 0)
          ? GAIN
          : 'A score is the gain itself, since a factory began without money.',
    };
  },
};

export const GAMES: Readonly<Record<GameName, Game>> = {
  oneshot: supplyChain('oneshot', 'OneShot'),
  standard: supplyChain('standard', 'Standard'),
  'factory-game': factoryGame,
  'open-market': openMarket,
};

export const GAME_NAMES = Object.keys(GAMES) as GameName[];
