/** @jsxImportSource preact */
import type { ComponentChildren, VNode } from 'preact';
import { outcomeOf } from '../model/reasons.ts';
import type { Run } from '../recording/run.ts';

const icons = {
  bolt: 'M9 1.5 3.5 9h4L7 14.5 12.5 7h-4z',
  down: 'm4 6 4 4 4-4',
  back: 'm10 4-4 4 4 4',
  resize: 'm5 5.5 3-3 3 3m-6 5 3 3 3-3',
  pause: 'M5.5 3.5v9m5-9v9',
  play: 'M5 3.5v9L12 8z',
  clear: 'M8 2.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11M4.2 4.2l7.6 7.6',
};

type IconName = keyof typeof icons;

export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={icons[name]} />
    </svg>
  );
}

export function IconButton(props: { icon: IconName; label: string; onClick(): void }): VNode {
  return (
    <button
      class="icon-button"
      aria-label={props.label}
      title={props.label}
      onClick={props.onClick}
    >
      <Icon name={props.icon} />
    </button>
  );
}

export function Filter(props: {
  label: string;
  value: string;
  onInput(text: string): void;
}): VNode {
  return (
    <input
      class="filter"
      type="search"
      aria-label={props.label}
      placeholder={props.label}
      spellcheck={false}
      value={props.value}
      onInput={(event) => props.onInput(event.currentTarget.value)}
    />
  );
}

export function Empty({ title, children }: { title: string; children: ComponentChildren }): VNode {
  return (
    <div class="empty">
      <strong>{title}</strong>
      {children}
    </div>
  );
}

/** A run in one line: its event, its trigger and how it ended. */
export function RunLine({ run }: { run: Run }): VNode {
  return (
    <span class="run-line" data-status={run.status}>
      <i class="mark" />
      <span class="names">
        <b>{run.triggerId}</b> <code>{run.eventName}</code>
      </span>
      <span class="badge">{outcomeOf(run).label}</span>
    </span>
  );
}

export function RunLink({ run, onOpen }: { run: Run; onOpen(run: Run): void }): VNode {
  return (
    <button class="run-link" onClick={() => onOpen(run)}>
      <RunLine run={run} />
    </button>
  );
}
