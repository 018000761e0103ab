import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { projectRoot, withSlashes } from '../analysis/files.ts';
import type { FileProblem, Progress } from '../analysis/model.ts';
import { readProject } from '../analysis/project.ts';
import { unreadableFile } from '../check/finding.ts';
import { formatFinding } from '../check/report.ts';
import { fileMatcher, readTriggerNodes } from '../graph/build.ts';
import { renderHtml } from '../graph/html.ts';
import type { GraphFormat } from '../graph/model.ts';
import { diagramOfProject } from '../graph/project-diagram.ts';
import { renderGraph } from '../graph/render.ts';
import { withProgress } from '../progress.ts';

export interface GraphFlags {
  format: GraphFormat;
  out?: string;
  include?: string[];
}

interface Drawing {
  text: string;
  triggers: number;
  problems: FileProblem[];
}

/** The page shows components too, so it takes the whole project. */
function drawPage(root: string, { include }: GraphFlags, onProgress?: Progress): Drawing {
  const project = readProject(root, onProgress);
  const isIncluded = include ? fileMatcher(root, include) : () => true;
  const triggers = project.triggers.filter(({ place }) => isIncluded(place.file));
  const text = renderHtml(diagramOfProject(project, triggers));
  return { text, triggers: triggers.length, problems: project.problems };
}

function drawTriggers(root: string, flags: GraphFlags, onProgress?: Progress): Drawing {
  const { format, include = '**/*.trigger.{ts,tsx,js,jsx}' } = flags;
  const { nodes, problems } = readTriggerNodes({ cwd: root, include }, onProgress);
  // A table is often committed, and should then be the same on every machine.
  const shown =
    format === 'md'
      ? nodes.map((node) => ({ ...node, file: withSlashes(relative(root, node.file)) }))
      : nodes;
  return { text: renderGraph(shown, format), triggers: nodes.length, problems };
}

export function graph(directory: string, flags: GraphFlags): void {
  const draw = flags.format === 'html' ? drawPage : drawTriggers;
  const { text, triggers, problems } = withProgress((onProgress) =>
    draw(projectRoot(directory), flags, onProgress),
  );
  for (const problem of problems) console.error(formatFinding(unreadableFile(problem)));
  if (!triggers) console.error('No triggers were found. Name their files with --include <glob>.');
  if (!flags.out) return console.log(text);
  mkdirSync(dirname(flags.out), { recursive: true });
  writeFileSync(flags.out, `${text}\n`);
  console.log(`Graph written to ${flags.out} (${triggers} triggers).`);
}
