import { printable } from '@bundled/terminal';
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
  const hasRedux = nodes.some(({ dispatches }) => dispatches);
  const ifRedux = (cell: string): string[] => (hasRedux ? [cell] : []);
  const headings = [
    'Trigger id',
    'Events',
    'Required conditions',
    ...ifRedux('Dispatches'),
    'File',
  ];
  const rows = [
    headings,
    headings.map(() => '---'),
    ...nodes.map(({ id, events, required, dispatches = [], file }) => [
      code(id),
      list(events),
      list(required),
      ...ifRedux(list(dispatches)),
      code(file),
    ]),
  ];
  return rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
