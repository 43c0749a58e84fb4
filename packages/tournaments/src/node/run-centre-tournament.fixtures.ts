import { dinnersScenario, jobHuntScenario, targetQuantityScenario } from '@counteroffer/protocols';

export const scenarios = [jobHuntScenario({ nEdges: 2 }), targetQuantityScenario({ nEdges: 5 }), dinnersScenario()];
export const scoresOf = ({ ranking }, name) => ranking.find((it) => it.name === name).scores;
