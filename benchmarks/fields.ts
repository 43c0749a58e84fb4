// Fields of other people's agents, and the variables that say where their platforms are.

export interface Field {
  readonly agents: readonly string[];
  /** The variable that names the platform's place, and the one through which its host finds it. */
  readonly variables: readonly [given: string, used: string];
}

const named = (prefix: string, names: string) => names.split(/\s+/).map((name) => prefix + name);

export const FIELDS = {
  negolog: {
    variables: ['NEGOLOG_PATH', 'PYTHONPATH'],
    agents: named(
      'negolog:agents.',
      `AgentBuyog AgentGG AhBuNeAgent Atlas3Agent CUHKAgent HardHeaded HybridAgent LuckyAgent2022 MICROAgent
      ParsCatAgent PonPokoAgent SAGAAgent YXAgent`,
    ),
  },
  /** Winners and runners-up of ANAC's leagues with known additive preferences. */
  genius: {
    variables: ['GENIUS_PATH', 'CLASSPATH'],
    agents: named(
      'genius:agents.anac.y',
      `2010.AgentK.Agent_K 2011.HardHeaded.KLH 2011.Gahboninho.Gahboninho 2012.CUHKAgent.CUHKAgent 2012.AgentLG.AgentLG
      2015.Atlas3.Atlas3 2015.ParsAgent.ParsAgent 2016.yxagent.YXAgent 2017.ponpokoagent.PonPokoAgent
      2018.agreeableagent2018.AgreeableAgent2018`,
    ),
  },
  geniusweb: {
    variables: ['GENIUSWEB_PATH', 'PYTHONPATH'],
    agents: named(
      'geniusweb:agents.ANL2022.',
      `AgentFish AgentFO2 ChargingBoul CompromisingAgent DreamTeam109Agent LearningAgent LuckyAgent2022 MiCROAgent
      ProcrastinAgent SuperAgent`,
    ),
  },
  /** The entries of 2024 that are quick enough for many games of up to 10,000 steps. */
  league2024: {
    variables: ['NEGMAS_PATH', 'PYTHONPATH'],
    agents: named(
      'negmas:anl_agents.anl2024.',
      `antiagents.AntiAgent carc.CARCAgent susumu.Nayesian2 takafam.Shochan team_moto.UOAgent tulsa_eulers.Goldie`,
    ),
  },
} satisfies Record<string, Field>;

/** Lets the field's host find its platform. Returns whether that is named. */
export function locate({ variables: [given, used] }: Field): boolean {
  if (process.env[given]) process.env[used] = process.env[given];
  return Boolean(process.env[given]);
}
