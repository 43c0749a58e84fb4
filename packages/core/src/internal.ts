// For the other packages of the workspace; not published.
export * from './amounts.ts';
export * from './checks.ts';
export * from './last-digits.ts';
export * from './measures.ts';
export * from './option-text.ts';
export * from './spelling.ts';
export * from './stray-options.ts';
export * from './text.ts';
export * from './ties.ts';
export * from './transcript.ts';
