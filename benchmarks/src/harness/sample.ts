import { existsSync, readFileSync } from 'node:fs';
import type { Workload } from '../cells/workloads.ts';
import { play, warmUp } from './play.ts';

export interface Sampling {
  warmUpMs: number;
  sampleMs: number;
  samples: number;
}

export interface Samples {
  /** Operations per CPU second, one figure per sample. */
  rates: number[];
  /** The peak resident memory of the whole process, up to the end of its first burst. */
  peakBytes: number;
}

/** User and system time of all threads, so garbage collection counts and waiting does not. */
export function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function peakBytes(): number {
  // On Linux `maxRSS` starts from the size of the parent process; `VmHWM` is this one's alone.
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  const kibibytes = /^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS;
  return Number(kibibytes) * 1024;
}

export async function sample(workload: Workload, sampling: Sampling): Promise<Samples> {
  await workload.burst();
  const result: Samples = { rates: [], peakBytes: peakBytes() };
  await warmUp(workload, sampling.warmUpMs);
  while (result.rates.length < sampling.samples) {
    const start = cpuSeconds();
    const operations = await play(workload, sampling.sampleMs);
    result.rates.push(operations / (cpuSeconds() - start));
  }
  return result;
}
