import { join } from 'node:path';
import { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import type { TriggerFile } from './trigger-file.ts';

const MODULE_NOT_FOUND = 2307;

// Enough of the core to check a handler before Triggery is installed.
const CORE_STAND_IN = `
  type Schema = { events: any; conditions: any };
  type Config<S extends Schema> = {
    [field: string]: unknown;
    handler(context: {
      event: { [N in keyof S['events']]: { name: N; payload: S['events'][N] } }[keyof S['events']];
      read<N extends keyof S['conditions']>(name: N): S['conditions'][N];
      actions: { dispatch?(action: object): void };
      sleep(ms: number): Promise<void>;
      signal: any;
    }): unknown;
  };
  export function createTrigger<S extends Schema = any>(config: Config<S>): unknown;
  export function createTrigger<S extends Schema>(): (config: Config<S>) => unknown;`;

function errorsOf(program: ts.Program, path: string) {
  const file = program.getSourceFile(path);
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ code, messageText }) => ({
      code,
      message: ts.flattenDiagnosticMessageText(messageText, ' ').replace(/\s+/g, ' '),
    }),
  );
}

/** Compiles the files together. For each that has an error which the source has not, that error. */
export function findNewErrors(
  { compiler, source }: Analysis,
  files: readonly TriggerFile[],
): Map<TriggerFile, string> {
  const found = new Map<TriggerFile, string>();
  if (!files[0]) return found;
  const texts = new Map(files.map(({ move, content }) => [move.triggerPath, content]));
  texts.set(source.path, source.text);
  const { prefix, fromFolder } = files[0].move;
  if (!compiler.canImport(`${prefix}core`)) {
    const standIn = `declare module '${prefix}core' {${CORE_STAND_IN}}`;
    texts.set(join(fromFolder, 'triggery-stand-in.d.ts'), standIn);
  }

  const program = compiler.compile(texts);
  let oldErrors: ReturnType<typeof errorsOf> | undefined;
  for (const file of files) {
    const added = errorsOf(program, file.move.triggerPath).find(({ code, message }) => {
      oldErrors ??= errorsOf(program, source.path);
      // A missing module goes by another path from another folder.
      return !oldErrors.some(
        (old) => old.code === code && (code === MODULE_NOT_FOUND || old.message === message),
      );
    });
    if (added) found.set(file, added.message);
  }
  return found;
}
