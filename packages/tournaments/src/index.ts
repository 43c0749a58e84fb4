export { type CentreScore, centreGame } from './centres/game.ts';
export type { GameChoice } from './games/kept-offers.ts';
export type { Game, GameKind, GameOutcome, GameScenario } from './games/kind.ts';
export type { GameFault } from './games/record.ts';
export { negotiationGame } from './negotiation/game.ts';
export type { League } from './negotiation/leagues.ts';
export type { Deadline, GameLimits } from './negotiation/limits.ts';
export type { LeagueScore, NegotiationScore, ProtocolScore } from './negotiation/scores.ts';
export type { GamesOptions } from './node/arrange.ts';
export { type ComparedProtocol, type CompareProtocolsOptions, compareProtocols } from './node/compare-protocols.ts';
export type { RunOptions } from './node/options.ts';
export { loadTournament, type PlayedGame, readGames } from './node/read-results.ts';
export { startWorker, type TournamentWorker, type WorkerOptions } from './node/redis/worker.ts';
export { type Replay, type ReplayOptions, replayGame } from './node/replay.ts';
export { type CentreTournamentOptions, runCentreTournament } from './node/run-centre-tournament.ts';
export { runGames } from './node/run-games.ts';
export { type ProtocolTournamentOptions, runTournament, type TournamentOptions } from './node/run-tournament.ts';
export type { Estimate } from './statistics/inference.ts';
export type { ProtocolComparison, ProtocolDifference, ProtocolResult } from './statistics/protocol-comparison.ts';
export type {
  Comparison,
  FaultSummary,
  FieldResult,
  ScenarioResult,
  Standing,
  TournamentResult,
} from './statistics/standings.ts';
export type { OptionRange } from './tuning/dimensions.ts';
export type { DroppedCandidate, TunedStrategy, TuningResult, TuningRound } from './tuning/result.ts';
export { type TuningOptions, tune } from './tuning/tune.ts';
