// Usage: cell.js MEASURE SUBJECT LOCATION SIZE. Its last line is the result, as JSON.
import { requestRate, servers } from './http.ts';
import { latency, levelling, throughput } from './jobs.ts';
import { queues } from './queues.ts';

const jobMeasures = { throughput, latency, levelling };

export type Measure = keyof typeof jobMeasures | 'http';

const [measure, subject, location, size] = process.argv.slice(2) as [
  Measure,
  string,
  string,
  string,
];
const result =
  measure === 'http'
    ? await requestRate(servers[subject]!, location, Number(size))
    : await jobMeasures[measure](queues[subject]!, location, Number(size));
console.log(JSON.stringify(result));
