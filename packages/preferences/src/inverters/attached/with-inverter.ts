// An attachment travels with a ufun as its discounts do. It holds a factory and not an inverter, so that a ufun that is
// rescaled or constrained afterwards gets one built for what it has become.
import type { Outcome } from '@counteroffer/core';
import { checkChoice, checkOptions, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import { silenced } from '../../inverter-benchmark/asking.ts';
import { type Attachment, checkUfun, Ufun } from '../../ufun.ts';
import { Inverter } from '../inverter.ts';
import type { WrongAnswers } from './checked-answers.ts';
import { CompletedInverter } from './completed-inverter.ts';
import type { CustomInverter } from './custom-inverter.ts';

/** How `withInverter` treats an inverter that is not built in. */
export interface WithInverterOptions {
  /** What becomes of an answer outside the range or the space: an error, or no answer. Default: 'throw'. */
  readonly wrongAnswers?: 'throw' | 'ignore';
}

type Factory<O extends Outcome> = (ufun: Ufun<O>) => CustomInverter;

/**
 * The same ufun, for which `invert`, and so every strategy, uses the factory's inverter. That needs only `oneIn`: other
 * queries are derived, and every answer is checked. The factory is called once, when it is first needed, with the ufun
 * less its reserved value and discounts. `null` takes an attached inverter off.
 *
 * @example withInverter(buyer, (ufun) => samplingInverter(ufun, { samples: 100 }))
 */
export function withInverter<O extends Outcome>(
  ufun: Ufun<O>,
  factory: ((ufun: Ufun<O>) => CustomInverter) | null,
  options: WithInverterOptions = {},
): Ufun<O> {
  checkStrayOptions('withInverter', arguments, 3);
  checkUfun('withInverter', ufun);
  checkOptions('withInverter', options, ['wrongAnswers']);
  const wrongAnswers = checkChoice('withInverter: wrongAnswers', options.wrongAnswers ?? 'throw', ['throw', 'ignore']);
  if (factory === null) return ufun.attaching(undefined);
  if (typeof factory !== 'function') {
    throw invalidOption('withInverter: the factory', 'a function from a ufun to its inverter', factory);
  }
  return ufun.attaching(attachmentOf(factory, wrongAnswers));
}

function attachmentOf<O extends Outcome>(factory: Factory<O>, wrongAnswers: WrongAnswers): Attachment {
  const built = new WeakMap<object, Inverter>();
  return Object.freeze({
    inverterOf({ valuation, allowedValuation }: Ufun) {
      if (!built.has(allowedValuation)) {
        const inverter = build(new Ufun(valuation) as Ufun<O>, factory, wrongAnswers);
        // Sessions share it, so no negotiator may change it.
        Object.freeze(inverter);
        built.set(allowedValuation, inverter);
      }
      return built.get(allowedValuation)!;
    },
  });
}

function build<O extends Outcome>(ufun: Ufun<O>, factory: Factory<O>, wrongAnswers: WrongAnswers): Inverter {
  const given = silenced(factory(ufun));
  if (given instanceof Inverter && given.inverts(ufun.allowedValuation)) return given;
  if (typeof given?.oneIn !== 'function') {
    throw invalidOption('withInverter: what the factory returns', 'an object with oneIn', given);
  }
  const { name } = given;
  return new CompletedInverter(ufun, given, typeof name === 'string' ? name : factory.name || 'attached', wrongAnswers);
}
