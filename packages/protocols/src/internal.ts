// For the other packages of the workspace; not published.
export { checkLineup, defaultsUnder, isAdaptedUnder, strategyUnder } from './node/lineup.ts';
export { checkProtocol } from './node/named-protocol.ts';
export { namedStrategies, parseNamedStrategy } from './node/named-strategies.ts';
