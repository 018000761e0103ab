// Reatom opens a channel as it loads, which would keep Jest alive.
delete globalThis.BroadcastChannel;

const checks = require('./checks.cjs');
const entries = require('./entries.json');

test.each(entries)('%s can be required', (entry) => {
  expect(Object.keys(require(entry))).not.toEqual([]);
});

for (const [name, check] of Object.entries(checks)) test(name, check);
