import { readSourceFile } from '@bundled/source-file';

export const MANIFEST = 'feature.json';

/** A `feature.json`. */
export interface Manifest {
  readonly config?: object;
  readonly lazy?: { readonly on?: readonly string[] };
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function strangerIn(object: object, known: string[]): string | undefined {
  return Object.keys(object).find((key) => !known.includes(key));
}

function problemWithLazy(lazy: unknown): string | undefined {
  if (!isObject(lazy)) return '"lazy" must be an object, such as { "on": ["open-chess"] }';
  const stranger = strangerIn(lazy, ['on']);
  if (stranger !== undefined) return `"lazy.${stranger}" is unknown. Its one field is "on"`;
  const { on = [] } = lazy;
  const areNames = Array.isArray(on) && on.every((name) => name && typeof name === 'string');
  return areNames ? undefined : '"lazy.on" must be an array of event names';
}

function problemWith(manifest: unknown): string | undefined {
  if (!isObject(manifest)) return 'It must hold an object';
  const stranger = strangerIn(manifest, ['config', 'lazy', '$schema']);
  if (stranger !== undefined) return `"${stranger}" is unknown. The fields are "config" and "lazy"`;
  if ('config' in manifest && !isObject(manifest.config)) return '"config" must be an object';
  return 'lazy' in manifest ? problemWithLazy(manifest.lazy) : undefined;
}

export function readManifest(file: string): Manifest {
  const { text, encoding } = readSourceFile(file);
  // Which code page it is cannot be told, and a wrong guess would garble the config.
  if (encoding === 'Latin-1') throw new Error(`[triggery] ${file} is not UTF-8. Save it as UTF-8.`);
  let manifest: unknown;
  try {
    manifest = JSON.parse(text);
  } catch (cause) {
    throw new Error(`[triggery] ${file} is not valid JSON: ${(cause as Error).message}`, { cause });
  }
  const problem = problemWith(manifest);
  if (problem) throw new Error(`[triggery] ${file}: ${problem}.`);
  return manifest as Manifest;
}
