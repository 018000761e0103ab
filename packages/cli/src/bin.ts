#!/usr/bin/env node
import { allowClosedPipe } from '@bundled/terminal';
import { runCommandLine } from './command-line.ts';

allowClosedPipe();
process.exitCode = await runCommandLine(process.argv.slice(2));
