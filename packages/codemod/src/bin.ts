#!/usr/bin/env node
import { allowClosedPipe } from '@bundled/terminal';
import { runProgram } from './cli/program.ts';

allowClosedPipe();
process.exitCode = await runProgram(process.argv.slice(2));
