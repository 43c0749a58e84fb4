#!/usr/bin/env node
import { prepareExit } from './exit.ts';
import { writerTo } from './output.ts';
import { runCommandLine } from './program.ts';

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// What users' modules log must not end up among the results.
globalThis.console = new console.Console(process.stderr);

const exitSoon = prepareExit();
process.exitCode = await runCommandLine(process.argv.slice(2), {
  out: writerTo(process.stdout),
  err: writerTo(process.stderr),
  terminal: process.stderr.isTTY ? process.stderr : undefined,
});
await exitSoon();
