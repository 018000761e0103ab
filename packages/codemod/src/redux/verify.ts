import { dirname, join } from 'node:path';
import { ts } from 'ts-morph';
import type { Workspace } from '../analysis/analysis.ts';
import type { ModuleText } from './new-module.ts';
import { standInFor } from './stand-in.ts';

const MODULE_NOT_FOUND = 2307;

export interface NewError {
  readonly module: ModuleText;
  /** The code whose new form has the error, if that is known. */
  readonly origin: ts.Node | undefined;
  readonly message: string;
}

function errorsOf(program: ts.Program, file: ts.SourceFile) {
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ code, start, messageText }) => {
      const message = ts.flattenDiagnosticMessageText(messageText, '\n').split('\n')[0]!;
      // A missing module goes by another path from another folder.
      return { start, message, identity: code === MODULE_NOT_FOUND ? code : message };
    },
  );
}

/** Compiles new files together. Gives the errors in `checked` that their source files have not. */
export function findNewErrors(
  { compiler, program: before, given }: Workspace,
  modules: readonly ModuleText[],
  checked: readonly ModuleText[] = modules,
): NewError[] {
  if (checked.length === 0) return [];
  const texts = new Map(given.map(({ source }) => [source.path, source.text]));
  for (const { path, content, analysis } of modules) {
    texts.set(path, content.slice(analysis.source.bom.length));
  }
  const { prefix } = modules[0]!;
  if (!compiler.canImport(`${prefix}redux/source`)) {
    texts.set(join(dirname(modules[0]!.path), 'triggery-stand-in.d.ts'), standInFor(prefix));
  }

  const program = compiler.compile(texts);
  return checked.flatMap((module) => {
    const errors = errorsOf(program, program.getSourceFile(module.path)!);
    if (errors.length === 0) return [];
    const old = new Set(errorsOf(before, module.analysis.file).map(({ identity }) => identity));
    return errors
      .filter(({ identity }) => !old.has(identity))
      .map(({ start, message }) => ({ module, origin: module.originAt(start!), message }));
  });
}

export function compileRefusal(message: string): string {
  return `The trigger would not compile: ${message} Mend that in the source, or write it by hand.`;
}
