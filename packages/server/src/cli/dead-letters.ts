import { printable } from '@bundled/terminal';
import { existsSync } from 'node:fs';
import { NoSubscriberError } from '../store/dead-letters.ts';
import { openStore } from '../store/open.ts';
import type { DeadLetter, Store } from '../types/store.ts';
import { errorMessage } from '../error-message.ts';
import { storeOf, type StoreFlags } from './store-flags.ts';

export interface ListFlags extends StoreFlags {
  limit: number;
  json?: boolean;
}

export interface SettleFlags extends StoreFlags {
  all?: boolean;
}

type Action = 'retry' | 'drop';

async function withStore(flags: StoreFlags, use: (store: Store) => Promise<void>): Promise<void> {
  const location = storeOf(flags);
  // Opening it would create an empty store, which would then report that nothing has failed.
  if (!location.databaseUrl && !existsSync(location.dataDir)) {
    throw new Error(
      `There is no store in "${location.dataDir}". Name it with --data or --database-url.`,
    );
  }
  const onError = (error: unknown) => console.error(`Error: ${errorMessage(error)}`);
  const store = await openStore({ ...location, onError });
  try {
    await use(store);
  } finally {
    await store.close();
  }
}

function linesOf(letter: DeadLetter): string[] {
  return [
    `${letter.id}  ${new Date(letter.failedAt).toISOString()}`,
    `  step      ${letter.stepName}`,
    `  topic     ${letter.topic}`,
    `  attempts  ${letter.attempts}`,
    `  trace     ${letter.traceId}`,
    `  error     ${letter.error}`,
    `  data      ${JSON.stringify(letter.data)}`,
  ];
}

export function listDeadLetters(flags: ListFlags): Promise<void> {
  return withStore(flags, async (store) => {
    const found = await store.listDeadLetters(flags.limit + 1);
    const letters = found.slice(0, flags.limit);
    if (flags.json) console.log(printable(JSON.stringify(letters)));
    else if (!letters.length) console.log('There are no dead letters.');
    else
      console.log(letters.map((letter) => linesOf(letter).map(printable).join('\n')).join('\n\n'));
    if (found.length > letters.length) console.error('There are more. Raise --limit to see them.');
  });
}

/** Resolves with the reason, if this letter cannot be settled. */
async function settle(store: Store, action: Action, id: string): Promise<string | undefined> {
  try {
    if (await (action === 'retry' ? store.retryDeadLetter(id) : store.dropDeadLetter(id))) return;
    return `There is no dead letter ${id}. \`triggery-server dead-letters list\` shows the ids.`;
  } catch (error) {
    if (error instanceof NoSubscriberError) return error.message;
    throw error;
  }
}

export async function settleDeadLetters(
  action: Action,
  ids: readonly string[],
  flags: SettleFlags,
): Promise<void> {
  if (ids.length > 0 === Boolean(flags.all)) {
    throw new Error(`Give either the ids of the dead letters to ${action}, or --all.`);
  }
  await withStore(flags, async (store) => {
    // Oldest first, so that a FIFO group's letters go back in their order.
    const chosen = flags.all ? await store.listDeadLetterIds() : ids;
    if (!chosen.length) console.log('There are no dead letters.');
    const problems: string[] = [];
    for (const id of new Set(chosen)) {
      const problem = await settle(store, action, id);
      if (problem) problems.push(printable(problem));
      else console.log(`${action === 'retry' ? 'Queued again' : 'Dropped'}: ${id}`);
    }
    if (problems.length) throw new Error(problems.join('\n'));
  });
}
