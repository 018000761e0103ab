import { printable } from '../printable.ts';
import type { TriggerNode } from './model.ts';

/** A code span with a fence longer than any run of backticks inside it. */
function code(name: string): string {
  // Parsers disagree on whether `\\|` ends a cell, so a backslash never stands before a pipe.
  const text = printable(name)
    .replace(/\\(?=\|)/g, '\\u005c')
    .replaceAll('|', '\\|');
  const longestRun = Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longestRun + 1);
  const padding = /^[` ]|[` ]$|^$/.test(text) ? ' ' : '';
  return fence + padding + text + padding + fence;
}

function list(names: string[]): string {
  return names.map(code).join(', ') || '—';
}

export function renderMarkdown(nodes: readonly TriggerNode[]): string {
  const rows = [
    ['Trigger id', 'Events', 'Required conditions', 'File'],
    ['---', '---', '---', '---'],
    ...nodes.map(({ id, events, required, file }) => [
      code(id),
      list(events),
      list(required),
      code(file),
    ]),
  ];
  return rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
