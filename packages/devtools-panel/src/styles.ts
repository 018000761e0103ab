// Inline, so that no stylesheet is needed. Text takes the page's colour, and so its theme.
import type { TriggerInspectSnapshot } from '@triggery/core';
import type { CSSProperties } from 'react';

const font = '12px/1.5 ui-monospace, Menlo, Consolas, monospace';
const border = '1px solid rgb(128 128 128 / 35%)';
const padding = '6px 10px';

const statusColors: Record<TriggerInspectSnapshot['status'], string> = {
  fired: '#15703a',
  errored: '#b91c1c',
  skipped: '#57606a',
  aborted: '#92560a',
};

export function statusStyle(status: TriggerInspectSnapshot['status']): CSSProperties {
  return { padding: '0 6px', borderRadius: 4, color: '#fff', background: statusColors[status] };
}

export const styles = {
  panel: { font, border, borderRadius: 6 },
  header: { display: 'flex', justifyContent: 'space-between', gap: 8, padding },
  note: { margin: 0, padding },
  list: { margin: 0, padding: 0, listStyle: 'none' },
  row: {
    display: 'block',
    width: '100%',
    padding,
    border: 0,
    borderTop: border,
    background: 'none',
    color: 'inherit',
    textAlign: 'start',
    cursor: 'pointer',
  },
  line: { display: 'flex', flexWrap: 'wrap', gap: '2px 8px', font, overflowWrap: 'anywhere' },
  duration: { marginInlineStart: 'auto' },
  json: { margin: 0, padding, font, whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' },
} satisfies Record<string, CSSProperties>;
