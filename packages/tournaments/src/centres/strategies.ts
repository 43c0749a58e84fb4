import { parseOptions } from '@counteroffer/core/internal';
import { lookAhead } from '@counteroffer/protocols';
import { parseStrategy, type Strategy } from '@counteroffer/sao';

/** A strategy of the catalogue, or one such as 'lookAhead:strategy=boulware:choices=2'. */
export function parseCentreStrategy(text: string): Strategy {
  const [head, ...settings] = text.split(':');
  if (head!.trim() !== 'lookAhead') return parseStrategy(text);
  const { strategy, name = text, ...options } = settings.length > 0 ? parseOptions(settings.join(':'), text) : {};
  return lookAhead({
    ...options,
    name: String(name),
    strategy: strategy === undefined ? undefined : parseStrategy(String(strategy)),
  });
}
