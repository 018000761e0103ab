import { type Sql, select } from './database.ts';

const EXPIRY = `now() - interval '24 hours'`;

/** The idempotency keys of a batch of commits. Its transaction must hold their locks. */
export class KeyClaims {
  readonly #taken: Set<string>;
  readonly #claimed: string[] = [];

  private constructor(taken: Set<string>) {
    this.#taken = taken;
  }

  static async load(sql: Sql, keys: readonly string[]): Promise<KeyClaims> {
    if (keys.length === 0) return new KeyClaims(new Set());
    const rows = await select<{ key: string }>(
      sql,
      `SELECT key FROM unnest($1::text[]) wanted,
         LATERAL (SELECT * FROM triggery.idempotency_keys WHERE key = wanted LIMIT 1) found
       WHERE claimed_at > ${EXPIRY}`,
      [keys],
    );
    return new KeyClaims(new Set(rows.map(({ key }) => key)));
  }

  /** Says whether the key was free. */
  claim(key: string): boolean {
    if (this.#taken.has(key)) return false;
    this.#taken.add(key);
    this.#claimed.push(key);
    return true;
  }

  async save(sql: Sql): Promise<void> {
    if (this.#claimed.length === 0) return;
    await sql.executeSql(
      `INSERT INTO triggery.idempotency_keys (key) SELECT unnest($1::text[])
       ON CONFLICT (key) DO UPDATE SET claimed_at = now()`,
      [this.#claimed],
    );
  }
}

export async function pruneKeys(sql: Sql): Promise<void> {
  await sql.executeSql(
    `DELETE FROM triggery.idempotency_keys WHERE key = ANY(ARRAY(
       SELECT key FROM triggery.idempotency_keys WHERE claimed_at < ${EXPIRY}
       LIMIT 100000 FOR UPDATE SKIP LOCKED))`,
  );
}
