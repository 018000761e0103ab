import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, createServer, type InlineConfig, preview } from 'vite';
import { vi } from 'vitest';

export interface ServedChat {
  url: string;
  close(): Promise<void>;
}

/** Serves the chat on a free port, from the built packages, and writes nothing into the checkout. */
export async function serveChat(mode: 'development' | 'production'): Promise<ServedChat> {
  const scratch = await mkdtemp(join(tmpdir(), 'chat-'));
  const address = { host: '127.0.0.1', port: 0 };
  const config: InlineConfig = {
    root: fileURLToPath(new URL('..', import.meta.url)),
    cacheDir: join(scratch, 'cache'),
    build: { outDir: join(scratch, 'dist') },
    server: { ...address, watch: null },
    preview: address,
    logLevel: 'error',
  };

  // Vitest sets this to "test", with which Vite would bundle development code.
  vi.stubEnv('NODE_ENV', mode);
  const server =
    mode === 'production'
      ? await build(config).then(() => preview(config))
      : await createServer(config).then((created) => created.listen());

  return {
    url: server.resolvedUrls!.local[0]!,
    async close() {
      await server.close();
      vi.unstubAllEnvs();
      await rm(scratch, { recursive: true });
    },
  };
}
