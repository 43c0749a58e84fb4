import { checkFunction, checkOptions, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import { type Agent, checkAgent, defineAgent, policyRules } from '../agent.ts';
import { greedyAgent } from '../agents/greedy.ts';
import { ENCODING_OPTIONS, Encoding, type EncodingOptions, Interpreter } from './encoding.ts';

/** A policy, with the options of the environment that it was trained in. */
export interface PolicyModel extends EncodingOptions {
  readonly policy: (observation: number[]) => ArrayLike<number>;
}

/** What `policyAgent` takes besides its models. */
export interface PolicyAgentOptions {
  /** Default: 'policy'. */
  readonly name?: string;
  /** Plays where no model's context fits. Default: `greedyAgent()`. */
  readonly fallback?: Agent;
}

/** Deploys trained policies. In each world it plays the first model whose context fits its place. */
export function policyAgent(models: readonly PolicyModel[], options: PolicyAgentOptions = {}): Agent {
  checkStrayOptions('policyAgent', arguments, 2);
  checkOptions('policyAgent', options, ['name', 'fallback']);
  const fallback = checkAgent('policyAgent: fallback', options.fallback ?? greedyAgent());
  if (!Array.isArray(models)) throw invalidOption('policyAgent: the models', 'an array', models);
  const deployed = models.map((model: PolicyModel) => {
    checkOptions('A model', model, [...ENCODING_OPTIONS, 'policy']);
    return { encoding: new Encoding(model), policy: checkFunction("A model's policy", model.policy) };
  });
  return defineAgent(options.name ?? 'policy', (view) => {
    const model = deployed.find(({ encoding }) => encoding.context.fits(view));
    if (model === undefined) return fallback.create(view);
    const interpreter = new Interpreter(model.encoding, view);
    return policyRules({
      encode: (negotiations) => interpreter.observe(negotiations),
      act: (observation) => model.encoding.readAction(model.policy(observation)),
      decode: (action, negotiations) => interpreter.replies(action, negotiations),
    });
  });
}
