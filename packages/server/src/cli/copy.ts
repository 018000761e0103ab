import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { errorMessage } from '../error-message.ts';
import { connect, openDatabase } from '../store/connect.ts';
import { copyStore, refuseOlderTarget } from '../store/copy.ts';

export interface CopyFlags {
  data: string;
  to: string;
}

export async function copy({ data: dataDir, to: databaseUrl }: CopyFlags): Promise<void> {
  if (!databaseUrl) throw new Error('--to is empty. Give the URL of a PostgreSQL database.');
  if (!existsSync(join(dataDir, 'database'))) {
    throw new Error(`There is no store in "${dataDir}". Name it with --data.`);
  }
  const onError = (error: unknown) => console.error(`Error: ${errorMessage(error)}`);
  // Before the source is opened, and so upgraded, for a copy that cannot be made.
  const probe = await openDatabase({ dataDir, databaseUrl, onError });
  await refuseOlderTarget(probe).finally(probe.close);
  const source = await connect({ dataDir, onError });
  try {
    const target = await connect({ dataDir, databaseUrl, onError });
    const { items, jobs, deadLetters } = await copyStore(source.database, target.database).finally(
      target.disconnect,
    );
    console.log(`Copied the store. Items: ${items}. Jobs: ${jobs}. Dead letters: ${deadLetters}.`);
    console.log(`Start the server with --database-url. On "${dataDir}", its jobs would run twice.`);
  } finally {
    await source.disconnect();
  }
}
