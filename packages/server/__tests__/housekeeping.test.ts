import { expect, onTestFinished, test } from 'vitest';
import { connect } from '../src/store/connect.ts';
import { select } from '../src/store/database.ts';
import { assembleStore } from '../src/store/open.ts';
import { skipToHousekeeping } from './support/clock.ts';
import { describeOnBothStores } from './support/postgres.ts';
import { origin, subscription, until } from './support/stores.ts';

describeOnBothStores('housekeeping', ({ create }) => {
  test('rebuilds the indexes that a backlog has bloated, and forgets keys after 24 hours', async () => {
    const errors: unknown[] = [];
    const options = { ...(await create()), onError: (error) => errors.push(error) };
    const connection = await connect(options);
    const store = await assembleStore(connection, options);
    onTestFinished(store.close);
    const sql = (text: string) => select(connection.database, text);
    await store.subscribe([subscription('work')]);

    const sendKeyed = () =>
      store.commit({
        origin,
        messages: ['old', 'recent', 'unused'].map((key) => ({
          topic: 'work',
          data: key,
          idempotencyKey: key,
        })),
      });
    const age = (hours: string) =>
      sql(
        `UPDATE triggery.idempotency_keys SET claimed_at = claimed_at - interval '${hours} hours'`,
      );
    const waiting = async () => (await store.queueDepths())[0].waiting;
    await sendKeyed();
    await age('23.9');
    await sendKeyed();
    expect(await waiting()).toBe(3);
    await age('0.2');
    await sendKeyed();
    expect(await waiting()).toBe(6);
    await age('24.1');

    await sql(`INSERT INTO triggery_queue.job_common (name, state)
      SELECT name, 'completed' FROM triggery_queue.queue, generate_series(1, 20000)`);
    await sql(`DELETE FROM triggery_queue.job_common WHERE state = 'completed'`);
    const indexBytes = async () =>
      (await sql(`SELECT pg_indexes_size('triggery_queue.job_common')::int AS bytes`))[0].bytes;
    const bloated = await indexBytes();
    skipToHousekeeping();
    await until(async () => expect(await indexBytes()).toBeLessThan(bloated / 4));
    expect(await sql('SELECT 1 FROM triggery.idempotency_keys')).toEqual([]);
    expect([await waiting(), errors]).toEqual([6, []]);
  }, 120_000);
});
