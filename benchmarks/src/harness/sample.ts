import { existsSync, readFileSync } from 'node:fs';
import type { Workload } from '../cells/workloads.ts';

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

/** Short bursts are played in groups, so that reading the clock is no part of the result. */
const operationsPerClockRead = 1_000;

/** Plays bursts for `ms`, lets them drain, and gives the number of operations. */
async function play(workload: Workload, ms: number): Promise<number> {
  const groupSize = Math.ceil(operationsPerClockRead / workload.operations);
  const deadline = performance.now() + ms;
  let bursts = 0;
  do {
    for (let played = 0; played < groupSize; played++) await workload.burst();
    bursts += groupSize;
  } while (performance.now() < deadline);
  await workload.drain();
  return bursts * workload.operations;
}

// V8 optimises after a number of calls, so a slow cell gets up to three times as long to make them.
const warmUpOperations = 50_000;
const warmUpStretch = 3;

async function warmUp(workload: Workload, ms: number): Promise<void> {
  const start = performance.now();
  let operations = 0;
  const limit = (): number => (operations < warmUpOperations ? ms * warmUpStretch : ms);
  // In steps, so that the code around the bursts is warm too.
  while (performance.now() - start < limit()) operations += await play(workload, ms / 4);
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
