// Measures one cell in this process and prints its samples as JSON. Run the bundle, `dist/cell.js`.
import { parseArgs } from 'node:util';
import { loadCell } from './cells/load.ts';
import { positiveInteger } from './cells/names.ts';
import { sample } from './harness/sample.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    'warm-up-ms': { type: 'string', default: '500' },
    'sample-ms': { type: 'string', default: '300' },
    samples: { type: 'string', default: '5' },
  },
});

function fail(error: unknown): void {
  console.error(error);
  process.exit(1);
}

// The event loop empties early only if a burst waits for a delivery that never comes.
const failAsStalled = (): void => fail('Wrong result: a burst gave too few deliveries.');
process.once('beforeExit', failAsStalled);

try {
  const samples = await sample(await loadCell(positionals[0] ?? ''), {
    warmUpMs: positiveInteger('warm-up time', values['warm-up-ms']),
    sampleMs: positiveInteger('sample time', values['sample-ms']),
    samples: positiveInteger('number of samples', values.samples),
  });
  process.off('beforeExit', failAsStalled);
  console.log(JSON.stringify(samples));
} catch (error) {
  fail(error);
}
