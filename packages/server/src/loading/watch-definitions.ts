import { once } from 'node:events';
import { relative, resolve, sep } from 'node:path';
import { watch } from 'chokidar';

/** An editor saves in several writes, and a checkout changes many files. */
const SETTLE_MS = 60;
const SOURCE_FILE = /\.([cm]?[jt]sx?|json)$/i;

export interface DefinitionWatcher {
  /** Also watches these files, which the steps import from outside their folder. */
  include(files: readonly string[]): void;
  /** Waits for the `onChange` in hand. */
  close(): Promise<void>;
}

export interface WatchHandlers {
  /** Never called while an earlier call is pending. */
  onChange(files: readonly string[]): Promise<void>;
  onError(error: unknown): void;
}

function isHiddenOrInstalled(pathFromRoot: string): boolean {
  const parts = pathFromRoot.split(sep);
  if (parts.includes('node_modules')) return true;
  return parts[0] !== '..' && parts.some((part) => part.startsWith('.'));
}

export async function watchDefinitions(
  directory: string,
  { onChange, onError }: WatchHandlers,
): Promise<DefinitionWatcher> {
  const root = resolve(directory);
  const changed = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  let pending = Promise.resolve();

  function report(): void {
    const files = [...changed];
    changed.clear();
    pending = pending.then(() => onChange(files)).catch(onError);
  }

  const watcher = watch(root, {
    ignoreInitial: true,
    ignored: (path) => isHiddenOrInstalled(relative(root, path)),
  });
  watcher.on('error', onError).on('all', (_event, path) => {
    if (!SOURCE_FILE.test(path)) return;
    changed.add(path);
    clearTimeout(timer);
    timer = setTimeout(report, SETTLE_MS);
  });
  await once(watcher, 'ready');

  return {
    include(files) {
      if (!watcher.closed) watcher.add(files.filter((file) => !file.startsWith(root + sep)));
    },
    async close() {
      await watcher.close();
      clearTimeout(timer);
      await pending;
    },
  };
}
