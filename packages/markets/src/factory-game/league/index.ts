export { leagueRanking } from './scoring.ts';
export { defineTeam, type Team } from './team.ts';
export { factoryGame, factoryGameScenarios, type TournamentWorlds } from './tournament.ts';
