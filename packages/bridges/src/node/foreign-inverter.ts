import { CounterofferError } from '@counteroffer/core';
import { checkOptions, checkStrayOptions, show } from '@counteroffer/core/internal';
import type { InverterFactory, Ufun } from '@counteroffer/preferences';
import { checkUfun } from '@counteroffer/preferences/internal';
import { negmas } from '../platforms/negmas.ts';
import { checkText, type ProgramOptions } from './bridge.ts';
import { naming } from './bridged-negotiator.ts';
import { DEFAULT_PYTHON, hostedBridge } from './hosted-bridge.ts';
import { hostedInverter } from './hosted-inverter.ts';
import { InverterHost } from './inverter-host.ts';

const PLATFORM = { ...negmas, host: 'negmas_inverter_host.py' };

/** What `foreignInverter` takes. */
export interface ForeignInverterOptions extends Pick<ProgramOptions, 'cwd' | 'env' | 'onOutput'> {
  /** The Python interpreter that has NegMAS. Default: 'python3', or on Windows 'python'. */
  readonly python?: string;
  /** Keyword arguments for the class, after the ufun. Default: none. */
  readonly options?: ProgramOptions['options'];
  /** The seconds for one build or one batch of queries, after which the process is killed. Default: 60. */
  readonly timeout?: number;
}

/**
 * An inverter of NegMAS as a factory, named as on the command line: 'negmas:<module>.<Class>', with any ':option=value'
 * after it. Python is started and the class loaded before this returns. Its queries block this thread until Python
 * answers, so it serves wherever a factory does, and `benchmarkInverters` takes its times from inside Python.
 * Python ends with the script, or on `stopPrograms()`. After a time-out, the next build starts it anew.
 *
 * @example foreignInverter('negmas:negmas.preferences.BIDSInverseUtilityFunction:precision=4')
 */
export function foreignInverter(text: string, options: ForeignInverterOptions = {}): InverterFactory {
  checkStrayOptions('foreignInverter', arguments, 2);
  checkOptions('foreignInverter', options, ['python', 'options', 'timeout', 'cwd', 'env', 'onOutput']);
  const { python = DEFAULT_PYTHON, ...rest } = options;
  const refuse = (mend: string) =>
    new CounterofferError('invalid-option', `${show(text)} names no foreign inverter. ${mend}.`);
  if (!checkText('foreignInverter: the inverter', text).startsWith('negmas:'))
    throw refuse('Write negmas:<module>.<Class>');
  // Without its module, the name fits a table.
  const name = text.replace(/^negmas:[^:]*\./, 'negmas:');
  const bridge = hostedBridge(text, PLATFORM, checkText('python', python), { ...rest, name }, refuse);
  try {
    InverterHost.for(bridge);
  } catch (cause) {
    throw naming(text, cause);
  }
  const factory = (ufun: Ufun) => {
    checkUfun(name, ufun);
    return hostedInverter(bridge, ufun);
  };
  return Object.defineProperty(factory, 'name', { value: name });
}
