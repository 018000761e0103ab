import { http, step } from '@triggery/server';

let peakBytes = 0;
const sample = () => (peakBytes = Math.max(peakBytes, process.memoryUsage.rss()));
setInterval(sample, 10).unref();

/** Resident memory now, and at its highest since the last call. */
export const { config, handler } = step(
  { name: 'Vitals', triggers: [http('POST', '/vitals')] },
  () => {
    const body = {
      bytes: process.memoryUsage.rss(),
      peakBytes: sample(),
      inherited: [] as string[],
    };
    for (const key in {}) body.inherited.push(key);
    peakBytes = 0;
    return { status: 200, body };
  },
);
