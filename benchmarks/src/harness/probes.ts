import type { Page } from 'browser-harness';

export interface Probes {
  /** The main thread's CPU time so far. */
  cpuMs(): Promise<number>;
  heapAfterCollection(): Promise<number>;
}

export async function openProbes(page: Page): Promise<Probes> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  return {
    async cpuMs(): Promise<number> {
      const { metrics } = await devtools.send('Performance.getMetrics');
      return 1000 * metrics.find(({ name }) => name === 'TaskDuration')!.value;
    },
    async heapAfterCollection(): Promise<number> {
      await devtools.send('HeapProfiler.collectGarbage');
      return (await devtools.send('Runtime.getHeapUsage')).usedSize;
    },
  };
}
