import type { TriggerInspectSnapshot } from '@triggery/core';
import { useInspectHistory, useRuntime } from '@triggery/react';
import { createElement, useState, type ReactElement, type ReactNode } from 'react';
import { TriggerSnapshotView } from './snapshot-view.ts';
import { styles } from './styles.ts';

export interface InspectorViewProps {
  /** The most runs to list. Default 20. */
  readonly limit?: number;
  /** Default `Triggery Inspector`. `null` hides the header. */
  readonly title?: ReactNode;
}

const INSPECTOR_OFF = 'The inspector is off. Turn it on with createRuntime({ inspector: true }).';

function note(text: string): ReactElement {
  return createElement('p', { style: styles.note }, text);
}

function header(title: ReactNode, count: number): ReactElement {
  return createElement(
    'div',
    { style: styles.header },
    createElement('strong', null, title),
    createElement('span', null, `${count} runs`),
  );
}

/** A live list of the active runtime's records, newest first. */
export function InspectorView({
  limit = 20,
  title = 'Triggery Inspector',
}: InspectorViewProps): ReactElement {
  const { inspectorEnabled } = useRuntime();
  const records = useInspectHistory(limit);
  // The record and not its id, which another runtime would use too.
  const [opened, setOpened] = useState<TriggerInspectSnapshot>();

  const rows = records.map((snapshot) => {
    const isOpen = snapshot === opened;
    const onClick = () => setOpened(isOpen ? undefined : snapshot);
    return createElement(
      'li',
      { key: snapshot.runId },
      createElement(
        'button',
        { type: 'button', 'aria-expanded': isOpen, style: styles.row, onClick },
        createElement(TriggerSnapshotView, { snapshot }),
      ),
      isOpen && createElement(TriggerSnapshotView, { snapshot, variant: 'full' }),
    );
  });

  return createElement(
    'div',
    { 'data-triggery-inspector': '', style: styles.panel },
    title !== null && header(title, records.length),
    rows.length > 0 ? createElement('ul', { style: styles.list }, rows) : note('No runs yet'),
    !inspectorEnabled && note(INSPECTOR_OFF),
  );
}
