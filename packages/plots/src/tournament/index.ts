export { type PlottedComparison, protocolReport } from './protocol-report.ts';
export { tournamentReport } from './report.ts';
export type { PlottedTournament } from './result.ts';
