import type { TriggerInspectSnapshot } from '@triggery/core';
import { clip, toPlainRecord } from '@triggery/devtools-bridge/internal';
import { createElement, useMemo, type CSSProperties, type ReactElement } from 'react';
import { statusStyle, styles } from './styles.ts';

export interface TriggerSnapshotViewProps {
  readonly snapshot: TriggerInspectSnapshot;
  /** One line, or the whole record as JSON. Default `'compact'`. */
  readonly variant?: 'compact' | 'full';
}

const MAX_CELL_LENGTH = 300;

function cell(text: string | undefined, style?: CSSProperties): ReactElement | null {
  // The space keeps words apart when the line is copied or read aloud.
  return text ? createElement('span', { style }, clip(text, MAX_CELL_LENGTH), ' ') : null;
}

function CompactView({ snapshot }: TriggerSnapshotViewProps): ReactElement {
  return createElement(
    'span',
    { 'data-triggery-snapshot': snapshot.runId, style: styles.line },
    cell(snapshot.status, statusStyle(snapshot.status)),
    cell(snapshot.triggerId, { fontWeight: 700 }),
    cell(snapshot.eventName),
    cell(snapshot.executedActions.join(', ')),
    cell(snapshot.reason, { fontStyle: 'italic' }),
    cell(`${snapshot.durationMs.toFixed(2)}ms`, styles.duration),
  );
}

function FullView({ snapshot }: TriggerSnapshotViewProps): ReactElement {
  const json = useMemo(() => JSON.stringify(toPlainRecord(snapshot), null, 2), [snapshot]);
  const props = { 'data-triggery-snapshot': snapshot.runId, style: styles.json };
  return createElement('pre', props, json);
}

/** Shows one record. */
export function TriggerSnapshotView({ snapshot, variant }: TriggerSnapshotViewProps): ReactElement {
  return createElement(variant === 'full' ? FullView : CompactView, { snapshot });
}
