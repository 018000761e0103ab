// jiti leaves JavaScript and JSON imports to Node, which loads each file once. This makes Node load
// those of the user's project anew for each reading; installed packages stay as they are.
import { existsSync, realpathSync } from 'node:fs';
import { createRequire, register } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';

export interface FreshModules {
  /** From now on, an import of a project's file evaluates it again. */
  forget(): void;
  /** The project's files that Node has loaded since then. */
  loadedFiles(): string[];
}

/** Runs on Node's thread for module hooks. To Node, a URL with another query is another module. */
const HOOKS = /* js */ `
let project;
export function initialize(data) {
  project = data;
}
export async function resolve(specifier, context, next) {
  const resolved = await next(specifier, context);
  const { rootUrl, ownUrl, reading, port } = project;
  const isInside = resolved.url.startsWith(rootUrl) && !resolved.url.startsWith(ownUrl);
  if (!isInside || resolved.url.includes('/node_modules/', rootUrl.length - 1)) return resolved;
  port.postMessage(resolved.url);
  const url = new URL(resolved.url);
  url.searchParams.set('reading', Atomics.load(reading, 0));
  return { ...resolved, url: url.href };
}`;

function projectRootOf(directory: string): string {
  const start = realpathSync(directory);
  for (let folder = start; folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, 'package.json'))) return folder;
  }
  return dirname(start);
}

/** It lasts as long as the process, and Node never frees a module: it is for `dev` only. */
export function keepModulesFresh(directory: string): FreshModules {
  const root = join(projectRootOf(directory), sep);
  const reading = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const { port1: reports, port2: port } = new MessageChannel();
  // A linked copy of this package may lie inside the project.
  const ownUrl = new URL('.', import.meta.url).href;
  // With a name of its own, so that no other registration shares its state.
  register(`data:text/javascript,${encodeURIComponent(`${HOOKS}\n// ${JSON.stringify(root)}`)}`, {
    data: { rootUrl: pathToFileURL(root).href, ownUrl, reading, port },
    transferList: [port],
  });

  const { cache } = createRequire(import.meta.url);
  const imported = new Set<string>();

  function loadedFiles(): string[] {
    for (let next; (next = receiveMessageOnPort(reports));) {
      imported.add(fileURLToPath(next.message as string));
    }
    const required = Object.keys(cache).filter(
      (file) =>
        file.startsWith(root) && !file.includes(`${sep}node_modules${sep}`, root.length - 1),
    );
    return [...imported, ...required];
  }

  return {
    loadedFiles,
    forget() {
      // An addon cannot be loaded twice.
      for (const file of loadedFiles()) if (!file.endsWith('.node')) delete cache[file];
      imported.clear();
      Atomics.add(reading, 0, 1);
    },
  };
}
