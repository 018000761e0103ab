// The module that joins new triggers to a store. It is printed, for the user to save.
import { dirname } from 'node:path';
import type { Analysis } from '../analysis/analysis.ts';
import { planMove, specifierFor } from '../moving/move.ts';
import { stringLiteral } from '../stub/text.ts';
import { ImportList, wrapImport } from './import-list.ts';
import { restyle } from './snippets.ts';

/** Starts what sagas did when they were run. It is fired on the runtime, and is no action. */
export const START_EVENT = 'sagas/started';

export interface WiredTrigger {
  readonly identifier: string;
  /** Of its file. */
  readonly path: string;
  /** The names that it reads from the sagas' context. */
  readonly context?: readonly string[];
  readonly startsWithApp?: boolean;
}

function startFunction({ source }: Analysis, triggers: readonly WiredTrigger[]): string[] {
  const { style } = source;
  const statements = triggers.flatMap(({ identifier, context = [] }) =>
    context
      .map((name) => stringLiteral(name, style))
      .map((name) => `runtime.registerCondition(${identifier}, ${name}, () => context[${name}])`),
  );
  const parameter = statements.length > 0 ? 'context«: Record<string, unknown>»' : '';
  if (triggers.some(({ startsWithApp }) => startsWithApp)) {
    statements.push(`runtime.fireSync(${stringLiteral(START_EVENT, style)})`);
  }
  if (statements.length === 0) return [];
  return [
    `// Call this once, where the root saga is run${parameter && ", with the saga middleware's context"}.`,
    restyle(`export function startTriggers(${parameter}) {`, source),
    ...statements.map((statement) => style.indent + statement + style.semicolon),
    '}',
    '',
  ];
}

/** To be saved beside the file of `analysis`. Empty without triggers. */
export function renderWiring(analysis: Analysis, triggers: readonly WiredTrigger[]): string {
  if (triggers.length === 0) return '';
  const { source } = analysis;
  const { style } = source;
  const imports = new ImportList();
  const { prefix } = planMove(analysis, 'triggers', dirname(source.path), false);
  imports.add(`${prefix}redux/source`, 'bindRedux');
  for (const { identifier, path } of triggers)
    imports.add(specifierFor(analysis, path), identifier);

  const connection = `export const triggers = [
${triggers.map(({ identifier }) => `  ${identifier},`).join('\n')}
];

// Add triggerMiddleware to the middleware of the store. It serves one store, so a function that
// makes stores should call connect itself.
export const { middleware: triggerMiddleware, runtime } = bindRedux().connect({
  triggers,
  // Triggers that start one another without waiting stop with an error at this depth.
  maxCascadeDepth: 200,
});`;
  return [
    ...imports.lines(style).map((line) => wrapImport(line, style)),
    '',
    restyle(connection, source),
    '',
    ...startFunction(analysis, triggers),
  ].join(style.eol);
}
