import { existsSync } from 'node:fs';
import { readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { setImmediate as yieldToTimers } from 'node:timers/promises';
import { PGlite } from '@electric-sql/pglite';
import { fromPglite } from 'pg-boss';
import { type Database, type Notice, type NoticeListener, SESSION_SETTINGS } from './database.ts';
import { lockFolder } from './folder-lock.ts';
import { GuardedPGlite } from './guarded-pglite.ts';
import { LAYOUT_VERSION, refuseNewerLayout } from './layout.ts';

export async function openEmbedded(dataDir: string): Promise<Database> {
  if (dataDir === ':memory:') return asDatabase(await PGlite.create(), async () => {});

  const folder = resolve(dataDir);
  const unlock = await lockFolder(folder);
  try {
    await claimLayout(join(folder, 'layout-version'));
    return await asDatabase(await openFiles(join(folder, 'database')), unlock);
  } catch (error) {
    await unlock();
    throw error;
  }
}

/** Merely opening a database writes to its files, so the version is also kept beside them. */
async function claimLayout(file: string): Promise<void> {
  const found = existsSync(file) ? Number(await readFile(file, 'utf8')) : 0;
  refuseNewerLayout(found);
  if (found !== LAYOUT_VERSION) await writeFile(file, `${LAYOUT_VERSION}\n`);
}

async function openFiles(path: string): Promise<PGlite> {
  // Made aside and then moved, so that a kill during the first start leaves no half-made database.
  if (!existsSync(path)) {
    const draft = `${path}.draft`;
    await rm(draft, { recursive: true, force: true });
    await (await GuardedPGlite.open(draft)).close();
    await rename(draft, path);
  }
  return GuardedPGlite.open(path);
}

async function asDatabase(pglite: PGlite, unlock: () => Promise<void>): Promise<Database> {
  await pglite.exec(SESSION_SETTINGS);
  const connection = fromPglite(pglite);
  let listener: NoticeListener | undefined;
  let last: Promise<unknown> = Promise.resolve();

  /** PGlite answers within microtasks, so a busy caller would starve timers and sockets. */
  function inTurn<T>(use: () => Promise<T>): Promise<T> {
    const result = last.then(() => yieldToTimers()).then(use);
    last = result.catch(() => {});
    return result;
  }

  return {
    shared: false,
    executeSql: (text, values) => inTurn(() => connection.executeSql(text, values)),

    async transaction(work) {
      const notices: Notice[] = [];
      const result = await inTurn(() =>
        pglite.transaction((tx) =>
          work({
            executeSql: fromPglite(tx).executeSql,
            notify: (notice) => notices.push(notice),
          }),
        ),
      );
      for (const notice of notices) listener?.onNotice(notice);
      return result;
    },

    async listen(next) {
      listener = next;
    },

    close: () => inTurn(() => pglite.close()).finally(unlock),
  };
}
