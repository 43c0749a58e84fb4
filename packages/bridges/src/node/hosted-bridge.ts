import { parseOptions } from '@counteroffer/core/internal';
import type { HostedPlatform } from '../platform.ts';
import { type Bridge, bridgeOf, type ProgramOptions } from './bridge.ts';
import { hostFile } from './hosts.ts';

export const DEFAULT_PYTHON = process.platform === 'win32' ? 'python' : 'python3';

const CLASS_NAME = /^[\p{L}\p{N}_$-]+(\.[\p{L}\p{N}_$-]+)*$/u;
/** Java takes from the locale how paths are encoded, and how agents write and read numbers. */
const JAVA_ENV = { LC_ALL: 'C.UTF-8' };
/** The order of sets must be the same in every process, and a host must find the modules beside it. */
const PYTHON_ENV = { PYTHONHASHSEED: '0', PYTHONUTF8: '1', PYTHONSAFEPATH: '' };

/** The bridge to the class that '<prefix>:<class>:option=value' names, in its platform's host. */
export function hostedBridge(
  text: string,
  platform: HostedPlatform,
  command: string,
  options: ProgramOptions,
  refuse: (mend: string) => Error,
): Bridge {
  const [prefix, agent = '', ...settings] = text.split(':');
  const { runtime, runtimeArgs = [], host } = platform;
  if (!CLASS_NAME.test(agent) || (runtime === 'python' && !agent.includes('.'))) {
    throw refuse(`Write ${prefix}:${runtime === 'python' ? '<module>.<Class>' : '<package>.<Class>'}`);
  }
  const launch = {
    command,
    // Without -B, Python would write its cache into the installed package.
    args: [...(runtime === 'python' ? ['-B'] : []), ...runtimeArgs, hostFile(host)],
    env: runtime === 'python' ? PYTHON_ENV : JAVA_ENV,
    explainStart: platform.explainStart,
  };
  const bridge = bridgeOf({ ...launch, name: text, agent, platform }, options);
  const written = settings.length > 0 ? parseOptions(settings.join(':'), text) : {};
  return { ...bridge, options: { ...written, ...bridge.options } };
}
