import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdir, readdir, realpath, rm, symlink } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { keyOf } from './keys.ts';

type Unlock = () => Promise<void>;

/** Socket paths end at 104 bytes on macOS, and longer ones are cut short without an error. */
const LONGEST_FOLDER_PATH = 80;
const ATTEMPTS = 4;

/**
 * The lock is a listening socket, which the system closes however its process ends. Unlike a
 * process id or a timestamp, it also holds between containers and while the owner is busy.
 */
export async function lockFolder(folder: string): Promise<Unlock> {
  const sockets = join(folder, 'lock');
  await mkdir(sockets, { recursive: true });
  const tryLock = process.platform === 'win32' ? tryPipe : trySockets;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const unlock = await tryLock(await realpath(sockets));
    if (unlock) return unlock;
    // Two that start together may each see the other and both step back.
    await sleep(Math.random() * 100);
  }
  throw new Error(
    `The data folder ${folder} is in use by another process. Stop that process, choose another ` +
      'folder with --data, or share a PostgreSQL database with --database-url.',
  );
}

async function listenAt(path: string): Promise<Unlock> {
  const server = createServer((socket) => socket.destroy()).unref();
  await once(server.listen(path), 'listening');
  return () => new Promise((resolve) => server.close(() => resolve()));
}

async function tryPipe(folder: string): Promise<Unlock | undefined> {
  return listenAt(`\\\\.\\pipe\\triggery-${keyOf(folder)}`).catch(() => undefined);
}

/** Each listens first and looks for rivals second, so two can never both find none. */
async function trySockets(folder: string): Promise<Unlock | undefined> {
  const own = randomBytes(6).toString('hex');
  const isLong = Buffer.byteLength(folder) > LONGEST_FOLDER_PATH;
  const shortPath = isLong ? join(tmpdir(), `triggery-${own}`) : folder;
  if (isLong) await symlink(folder, shortPath);
  try {
    const stopListening = await listenAt(join(shortPath, own));
    const unlock = async () => {
      await stopListening();
      await rm(join(folder, own), { force: true });
    };
    for (const rival of await readdir(folder)) {
      if (rival === own) continue;
      if (await isListening(join(shortPath, rival))) return await unlock().then(() => undefined);
      await rm(join(folder, rival), { force: true });
    }
    return unlock;
  } finally {
    if (isLong) await rm(shortPath);
  }
}

async function isListening(path: string): Promise<boolean> {
  const socket = connect(path);
  try {
    await once(socket, 'connect');
    return true;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return code !== 'ECONNREFUSED' && code !== 'ENOENT' && code !== 'ENOTSOCK';
  } finally {
    socket.destroy();
  }
}
