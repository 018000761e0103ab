// Scratch Redux apps: migrated, compiled, bundled, and played on a real store.
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { Project } from 'ts-morph';
import { vi } from 'vitest';
import { compilerOptionsFor, createSandbox } from './sandbox.ts';

const packages = join(import.meta.dirname, '../../..');
const SOURCES = {
  '@triggery/core': 'core/src/index.ts',
  '@triggery/core/flow': 'core/src/flow.ts',
  '@triggery/core/internal': 'core/src/internal.ts',
  '@triggery/redux/source': 'redux/src/source.ts',
};

/** A scratch folder with the Redux libraries installed, and a copy of `fixture` if there is one. */
export function createReduxApp(fixture?: string, { hasTriggery = true } = {}) {
  const sandbox = createSandbox();
  const { root } = sandbox;
  if (fixture) fs.cpSync(fixture, root, { recursive: true });
  for (const name of ['@reduxjs/toolkit', 'redux-saga', 'typed-redux-saga']) {
    const link = join(root, 'node_modules', name);
    fs.mkdirSync(dirname(link), { recursive: true });
    fs.symlinkSync(join(packages, 'codemod/node_modules', name), link);
  }
  const ours = Object.entries(SOURCES).map(([name, path]) => [name, [join(packages, path)]]);
  const paths = hasTriggery ? Object.fromEntries(ours) : {};
  const project = new Project({ compilerOptions: { ...compilerOptionsFor(root), paths } });
  return { ...sandbox, project };
}

/** As the user does after a codemod has run. */
export function applyDeletions(deletions) {
  for (const { file, start, end } of [...deletions].sort((a, b) => b.start - a.start)) {
    const text = fs.readFileSync(file, 'utf8');
    fs.writeFileSync(file, text.slice(0, start) + text.slice(end));
  }
}

export function compileErrors(project, paths) {
  const files = paths.map((path) => project.addSourceFileAtPath(path));
  const errors = files.flatMap((file) => project.getProgram().getSemanticDiagnostics(file));
  return project.formatDiagnosticsWithColorAndContext(errors);
}

/** Gives a function that loads the modules afresh. */
export function bundle(root, contents) {
  const alias = Object.entries(SOURCES).map(([name, path]) => [name, join(packages, path)]);
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    alias: Object.fromEntries(alias),
    bundle: true,
    write: false,
    globalName: 'app',
  });
  return new Function(`${outputFiles[0].text}; return app;`);
}

/**
 * Plays `[step, pause]` pairs, where a step is an action or a function. Without a pause, the next
 * follows in the same tick. `start` makes the store, with a middleware and a function that note
 * actions and other side effects.
 */
export async function play(start, script) {
  vi.useFakeTimers({ now: 0 });
  const journal = { actions: [], effects: [] };
  const noteIn = (list) => (entry) => void list.push(`${Date.now()} ${JSON.stringify(entry)}`);
  const record = () => (next) => (action) => {
    noteIn(journal.actions)(action);
    return next(action);
  };
  const store = start(record, (...entry) => noteIn(journal.effects)(entry));
  for (const [step, pause] of script) {
    if (typeof step === 'function') step(store);
    else store.dispatch(step);
    if (pause !== undefined) await vi.advanceTimersByTimeAsync(pause);
  }
  await vi.advanceTimersByTimeAsync(5_000);
  vi.useRealTimers();
  return journal;
}
