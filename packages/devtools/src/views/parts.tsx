/** @jsxImportSource preact */
import type { ComponentChildren, VNode } from 'preact';
import { outcomeOf } from '../model/reasons.ts';
import { formatMoment, sourceOf } from '../model/words.ts';
import { lineOf } from '../recording/capture.ts';
import type { Run, TaskLine } from '../recording/run.ts';

const PREVIEW_LENGTH = 120;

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

/** A run in one line: its event, its trigger and how it ended. With an `origin`, also its time. */
export function RunLine({ run, origin }: { run: Run; origin?: number }): VNode {
  const { eventName, payload, firedAt } = run.fire;
  return (
    <span class="run-line" data-status={run.status}>
      {origin !== undefined && <time>{formatMoment(firedAt - origin)}</time>}
      <i class="mark" />
      <span class="names">
        <b>{run.triggerId}</b> <code>{eventName}</code>
        {origin !== undefined && payload && (
          <samp> {lineOf(payload).slice(0, PREVIEW_LENGTH)}</samp>
        )}
      </span>
      <span class="badge">{outcomeOf(run).label}</span>
    </span>
  );
}

/** The source of a `when`, and conditions with their values. */
export function Evidence(props: {
  when: unknown;
  values: readonly (readonly [string, string])[];
}): VNode | null {
  const rows = props.when
    ? [['when', sourceOf(props.when)] as const, ...props.values]
    : props.values;
  if (!rows.length) return null;
  return (
    <dl class="evidence">
      {rows.map(([name, text], index) => (
        <div data-source={!!props.when && index === 0}>
          <dt>{name}</dt> <dd>{text.replace(/\s*\n\s*/g, ' ')}</dd>{' '}
        </div>
      ))}
    </dl>
  );
}

export function TaskList({ tasks }: { tasks: readonly TaskLine[] }): VNode {
  return (
    <ul class="tasks">
      {tasks.map(({ depth, name, waitsFor }) => (
        <li style={{ marginLeft: `${Math.min(depth, 8) * 12}px` }}>
          <code>{name}</code> <small>waits for {waitsFor}</small>
        </li>
      ))}
    </ul>
  );
}

export function RunLink({ run, onOpen }: { run: Run; onOpen(run: Run): void }): VNode {
  return (
    <button class="run-link" onClick={() => onOpen(run)}>
      <RunLine run={run} />
    </button>
  );
}
