#!/usr/bin/env node
import { runCommandLine } from './cli/command-line.ts';

const exitCode = await runCommandLine(process.argv.slice(2));

// A timer or a connection that a step file left open must not keep a stopped server alive.
for (const output of [process.stdout, process.stderr]) {
  await new Promise((flushed) => output.write('', flushed));
}
process.exit(exitCode);
