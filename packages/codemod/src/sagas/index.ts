import { resolve } from 'node:path';
import { ts } from 'ts-morph';
import { lineOf } from '../analysis/syntax.ts';
import { CodemodError } from '../files/refusal.ts';
import { deletionsIn, type Deletion } from '../redux/deletions.ts';
import {
  mirroredFolders,
  workspaceFor,
  writeModules,
  type MigrationOptions,
} from '../redux/options.ts';
import { renderWiring } from '../redux/wiring.ts';
import { planMigration } from './plan.ts';

interface Watcher {
  /** Absolute. */
  file: string;
  line: number;
  /** Such as `takeLatest(typed)`, or `while (true)`. */
  watcher: string;
}

export interface MigrateFromSagaResult {
  /** Watchers that start within another saga share that one's trigger. */
  converted: (Watcher & { triggerId: string; triggerFilePath: string })[];
  /** The `reason` gives the obstacle's place, which may be in another file, and what to do. */
  refused: (Watcher & { reason: string })[];
  /** The new files, with absolute paths. */
  written: { path: string; content: string }[];
  deletions: Deletion[];
  /** A module to save beside the first file, which joins the triggers to the store; or `''`. */
  wiring: string;
}

const LONGEST_PATTERN = 50;

function describe(node: ts.Node): Watcher {
  const place = { file: resolve(node.getSourceFile().fileName), line: lineOf(node) };
  if (!ts.isCallExpression(node))
    return {
      ...place,
      watcher: ts.isWhileStatement(node) ? `while (${node.expression.getText()})` : 'for (;;)',
    };
  const pattern =
    (node.arguments.length > 1 && /debounce|throttle/i.test(node.expression.getText())
      ? node.arguments[1]
      : node.arguments[0]
    )?.getText() ?? '';
  const line = pattern.replace(/\s+/g, ' ');
  const short = line.length > LONGEST_PATTERN ? `${line.slice(0, LONGEST_PATTERN)}…` : line;
  return { ...place, watcher: `${node.expression.getText()}(${short})` };
}

/**
 * Writes a trigger for each watcher that one can replace, and lists the others. The source files
 * stay as they are. All files are written, or none and a `CodemodError` is thrown.
 */
export function migrateFromSaga(options: MigrationOptions): MigrateFromSagaResult {
  const workspace = workspaceFor(options);
  const { modules, triggers, watchers } = planMigration(workspace, (sources) =>
    mirroredFolders(sources, options),
  );
  writeModules(workspace, modules, options);

  const triggerOf = new Map(triggers.map((trigger) => [trigger.unit, trigger]));
  const result: MigrateFromSagaResult = {
    converted: [],
    refused: [],
    written: modules.map(({ path, content }) => ({ path, content })),
    deletions: workspace.given.flatMap((analysis) =>
      deletionsIn(
        analysis,
        triggers.flatMap(({ unit }) => (unit?.analysis === analysis ? unit.code : [])),
      ),
    ),
    wiring: renderWiring(workspace.given[0]!, triggers),
  };
  for (const [node, outcome] of watchers) {
    if (outcome instanceof CodemodError) {
      result.refused.push({ ...describe(node), reason: outcome.message });
    } else {
      const { id, path } = triggerOf.get(outcome)!;
      result.converted.push({ ...describe(node), triggerId: id, triggerFilePath: path });
    }
  }
  return result;
}
