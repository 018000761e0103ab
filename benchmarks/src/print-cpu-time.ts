// Preloaded into another program with `--import`, to learn what that program cost.
import { writeSync } from 'node:fs';
import { cpuSeconds } from './harness/sample.ts';

process.on('exit', () => writeSync(process.stdout.fd, `CPU time: ${cpuSeconds()}s\n`));
