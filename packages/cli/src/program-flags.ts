import type { Command } from 'commander';

export interface ProgramFlags {
  readonly python?: string;
  readonly agentOutput?: boolean;
}

export const FOREIGN_HELP = `Another platform's agent is negmas:<module>.<Class>, negolog:<module>.<Class>, geniusweb:<module>.<Class> or
genius:<class>, found through PYTHONPATH or CLASSPATH. Any program is program:<command>, as in program:party.py.
A language model is chat:<model>@<url>, on a server with the OpenAI chat protocol; any key is in COUNTEROFFER_API_KEY.`;

export function addProgramFlags(command: Command): Command {
  return command
    .option('--python <interpreter>', 'the one that runs foreign agents (default: python3)')
    .option('--agent-output', 'show what foreign agents and programs print');
}
