// Reatom opens a channel as it loads, which would keep Jest alive.
delete globalThis.BroadcastChannel;

const checks = require('./checks.cjs');
const entries = require('./entries.json');
const race = require('./race.cjs');

test.each(entries)('%s can be required', (entry) => {
  expect(Object.keys(require(entry))).not.toEqual([]);
});

for (const [name, check] of Object.entries(checks)) test(name, check);

test.each(['real', 'fake'])('explore finds a race under %s timers', async (timers) => {
  if (timers === 'fake') jest.useFakeTimers();
  await expect(race('take-latest')).rejects.toThrow('its run was superseded');
  await expect(race('queue-latest')).resolves.toEqual({ orders: 12, complete: true });
});
