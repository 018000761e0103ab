import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { cpuTimeScript, outputDirectory } from '../harness/bundle.ts';
import { runNode } from '../harness/measure.ts';
import { formatFigure, formatRatio, section, table, type Report } from '../harness/report.ts';
import { median } from '../harness/statistics.ts';
import type { Options } from '../options.ts';

const { resolve } = createRequire(import.meta.url);
const codemod = join(dirname(resolve('@triggery/codemod/package.json')), 'dist/bin.js');
const SIZES = [5, 50, 500];
const PER_FILE = 4;
const ALLOWED_GROWTH = 12;
const TIMEOUT_MS = 600_000;
const parts = Array.from({ length: PER_FILE }, (_, part) => part);

function sagaFile(file: number): string {
  const worker = (part: number): string => `
export function* load${part}({ id }: { type: string; id: number }): SagaIterator {
  try {
    const reply: Response = yield call(fetch, \`/items/\${id}\`);
    ${file > 0 && part === 0 ? "yield call(earlier, { type: 'again', id });" : ''}
    yield put({ type: 'loaded', ok: reply.ok });
  } finally {
    yield put({ type: 'idle' });
  }
}`;
  return `import type { SagaIterator } from 'redux-saga';
import { call, put, takeLatest } from 'redux-saga/effects';
${file > 0 ? `import { load1 as earlier } from './file${file - 1}';` : ''}
${parts.map(worker).join('\n')}

export default function* root() {
${parts.map((part) => `  yield takeLatest('load/${file}/${part}', load${part});`).join('\n')}
}
`;
}

function listenerFile(file: number): string {
  const listener = (part: number): string => `
export const asked${file}x${part} = createAction<number>('asked/${file}/${part}');
listeners.startListening({
  actionCreator: asked${file}x${part},
  effect: async ({ payload }, { cancelActiveListeners, delay, dispatch }) => {
    cancelActiveListeners();
    await delay(payload);
    dispatch({ type: 'answered' });
  },
});`;
  return `import { createAction, createListenerMiddleware } from '@reduxjs/toolkit';

export const listeners = createListenerMiddleware();
${parts.map(listener).join('\n')}
`;
}

const COMMANDS = [
  { name: 'migrate-from-saga', fileText: sagaFile },
  { name: 'migrate-from-listener-middleware', fileText: listenerFile },
];

function cpuSecondsOf({ name, fileText }: (typeof COMMANDS)[number], size: number): number {
  // Inside this package, so that the compiler finds the libraries.
  const folder = join(outputDirectory, 'codemods');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const settings = { strict: true, module: 'preserve', target: 'es2022', types: [] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions: settings }));
  const files = Array.from({ length: size }, (_, file) => join(folder, `file${file}.ts`));
  files.forEach((path, file) => writeFileSync(path, fileText(file)));

  const preload = `--import=${pathToFileURL(cpuTimeScript).href}`;
  const output = runNode([preload, codemod, name, ...files], TIMEOUT_MS);
  // A fast refusal does not count.
  if (output.match(/→/g)?.length !== size * PER_FILE) {
    throw new Error(`${name} printed: ${output.slice(-500)}`);
  }
  return Number(/^CPU time: ([\d.]+)/m.exec(output)?.[1]);
}

export function runCodemods({ rows, effort }: Options): Report | undefined {
  if (!rows.includes('codemods')) return;
  const results = COMMANDS.map((command) => ({
    name: `\`${command.name}\``,
    seconds: SIZES.map((size) =>
      median(Array.from({ length: effort.rounds }, () => cpuSecondsOf(command, size))),
    ),
  }));
  return {
    markdown: section(
      'The codemods',
      `CPU time of the whole process on generated files, each with ${PER_FILE} watchers or listeners.`,
      table([
        ['Command', ...SIZES.map((size) => `${size} files`)],
        ...results.map(({ name, seconds }) => [
          name,
          ...seconds.map((one) => formatFigure(one, ' s')),
        ]),
      ]),
    ),
    targets: results.flatMap(({ name, seconds }) =>
      seconds.slice(1).map((large, index) => ({
        goal: `${name} takes at most ${ALLOWED_GROWTH}× as long on ${SIZES[index + 1]} files as on ${SIZES[index]}`,
        measured: formatRatio(large / seconds[index]!),
        met: large / seconds[index]! <= ALLOWED_GROWTH,
      })),
    ),
    failures: [],
  };
}
