import type { Value } from '@counteroffer/core';

/** NegMAS writes YAML 1.1, in which `yes` and `off` are booleans and `1e-05` is text. */
export type YamlVersion = '1.1' | '1.2';

const RULES = {
  '1.1': {
    true: /^(true|True|TRUE|yes|Yes|YES|on|On|ON)$/,
    false: /^(false|False|FALSE|no|No|NO|off|Off|OFF)$/,
    number: /^[+-]?(0|[1-9][\d_]*|(\d[\d_]*\.[\d_]*|\.\d[\d_]*)([eE][+-]\d+)?)$/,
  },
  '1.2': {
    true: /^(true|True|TRUE)$/,
    false: /^(false|False|FALSE)$/,
    number: /^([+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?|0x[\da-fA-F]+|0o[0-7]+)$/,
  },
};

/** What an unquoted scalar means. The `yaml` package's own 1.1 schema differs from Python: it reads `y` as true. */
export function resolveScalar(spelling: string, version: YamlVersion): Value | null {
  const rules = RULES[version];
  if (rules.number.test(spelling)) return Number(spelling.replaceAll('_', ''));
  if (/^(|~|null|Null|NULL)$/.test(spelling)) return null;
  if (rules.true.test(spelling)) return true;
  if (rules.false.test(spelling)) return false;
  if (/^[+-]?\.(inf|Inf|INF)$/.test(spelling)) return spelling.startsWith('-') ? -Infinity : Infinity;
  if (/^\.(nan|NaN|NAN)$/.test(spelling)) return Number.NaN;
  return spelling;
}
