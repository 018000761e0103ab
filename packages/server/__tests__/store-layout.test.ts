import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { openEmbedded } from '../src/store/embedded.ts';
import { lockFolder } from '../src/store/folder-lock.ts';
import { LAYOUT_VERSION, MIGRATIONS, migrate } from '../src/store/layout.ts';
import { connectPostgres } from '../src/store/postgres.ts';
import { describeOnBothStores } from './support/postgres.ts';
import { increment, open, origin, range } from './support/stores.ts';

function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'triggery-lock-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

async function connect({ databaseUrl, dataDir }) {
  return databaseUrl ? connectPostgres(databaseUrl, () => {}) : openEmbedded(dataDir);
}

describeOnBothStores('the stored layout', ({ create }) => {
  test('migrates forward whole or not at all, keeps its data, and is refused when newer', async () => {
    const location = await create({ onDisk: true });
    const store = await open(location);
    await store.commit({ origin, writes: [increment('kept')] });
    await store.close();

    const database = await connect(location);
    const next = 'ALTER TABLE triggery.items ADD COLUMN added int DEFAULT 7';
    await expect(migrate(database, [...MIGRATIONS, next, 'broken'])).rejects.toThrow('syntax');
    await migrate(database, [...MIGRATIONS, next]);
    await expect(migrate(database)).rejects.toThrow('Nothing was changed');
    const { rows } = await database.executeSql(
      'SELECT value_json, added, layout.version FROM triggery.items, triggery.layout',
    );
    await database.close();
    expect(rows).toEqual([{ value_json: '1', added: 7, version: LAYOUT_VERSION + 1 }]);
    await expect(open(location)).rejects.toThrow(`layout version ${LAYOUT_VERSION + 1}`);
  }, 120_000);
});

describe('an embedded folder', () => {
  test('of a newer version is refused before its database is opened', async () => {
    const dataDir = temporaryFolder();
    writeFileSync(join(dataDir, 'layout-version'), '99');
    await expect(open({ dataDir })).rejects.toThrow('layout version 99');
    expect(readdirSync(dataDir, { recursive: true }).sort()).toEqual(['layout-version', 'lock']);
    expect(readFileSync(join(dataDir, 'layout-version'), 'utf8')).toBe('99');
  });

  test.each([
    ['short', 'data'],
    ['long', 'data'.repeat(40)],
  ])('with a %s path has one holder at a time', async (_, name) => {
    const dataDir = join(temporaryFolder(), name);
    const unlock = await lockFolder(dataDir);
    await expect(open({ dataDir })).rejects.toThrow('in use by another process');
    await unlock();

    const rivals = await Promise.allSettled(range(2).map(() => lockFolder(dataDir)));
    const winners = rivals.filter((rival) => rival.status === 'fulfilled');
    expect(winners).toHaveLength(1);
    await winners[0]!.value();
  });

  test('is free again once its holder is killed', async () => {
    const dataDir = temporaryFolder();
    const module = new URL('../src/store/folder-lock.ts', import.meta.url).href;
    const script = `const { lockFolder } = await import(${JSON.stringify(module)});
      await lockFolder(process.argv[1]);
      console.log('locked');
      process.stdin.resume();`;
    const flags = ['--import=tsx', '--input-type=module', '--eval', script, dataDir];
    const holder = spawn(process.execPath, flags, { cwd: import.meta.dirname });
    onTestFinished(() => void holder.kill('SIGKILL'));
    await once(holder.stdout, 'data');
    await expect(lockFolder(dataDir)).rejects.toThrow('in use');

    holder.kill('SIGKILL');
    await once(holder, 'exit');
    const unlock = await lockFolder(dataDir);
    await unlock();
    expect(readdirSync(join(dataDir, 'lock'))).toEqual([]);
  });
});
