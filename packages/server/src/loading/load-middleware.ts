import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Middleware } from '@triggery/core';
import type { Loader } from './load-definitions.ts';

/** What the file given to `--middleware` exports. */
export interface MiddlewareModule {
  readonly middleware: readonly Middleware[];
  /** Awaited once the server has stopped, such as to send the last spans. */
  readonly shutdown: (() => unknown) | undefined;
}

export async function loadMiddleware(loader: Loader, file: string): Promise<MiddlewareModule> {
  if (!existsSync(file)) throw new Error(`There is no file "${file}", which --middleware names.`);
  const { middleware, shutdown } = await loader.exportsOf(resolve(file));
  const isNamed = (entry: unknown) => typeof entry === 'object' && entry && 'name' in entry;
  if (!Array.isArray(middleware) || !middleware.every(isNamed)) {
    throw new Error(
      `${file} does not export a list of middleware. Write \`export const middleware = [otelMiddleware()]\`.`,
    );
  }
  if (shutdown !== undefined && typeof shutdown !== 'function') {
    throw new Error(`${file} exports a "shutdown" that is not a function.`);
  }
  return { middleware, shutdown: shutdown as MiddlewareModule['shutdown'] };
}
