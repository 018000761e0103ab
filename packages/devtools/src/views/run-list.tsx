/** @jsxImportSource preact */
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Run } from '../recording/run.ts';
import { useSize } from './hooks.ts';
import { RunLine } from './parts.tsx';

const ROW_PX = 30;
const SPARE_ROWS = 5;

interface Props {
  readonly runs: readonly Run[];
  readonly origin: number;
  /** A run's detail lies over the list. */
  readonly covered: boolean;
  onOpen(run: Run): void;
}

/** The runs, newest first. Only the rows in sight are in the document. */
export function RunList({ runs, origin, covered, onOpen }: Props): VNode {
  const { ref, height } = useSize();
  const [activeId, setActiveId] = useState<string | undefined>(undefined);
  // A scrolled list holds on to a run, not to an offset, so that new runs do not push it along.
  const [anchor, setAnchor] = useState<{ id: string; offset: number } | undefined>(undefined);
  const wasCovered = useRef(covered);

  const runAt = (row: number): Run => runs[runs.length - 1 - row]!;
  // One past the last row for a run that is not in the list.
  const rowOf = (id: string | undefined): number =>
    runs.length - 1 - runs.findIndex((run) => run.id === id);
  const within = (row: number): number => Math.max(0, Math.min(row, runs.length - 1));
  const topRow = anchor ? within(rowOf(anchor.id)) : 0;
  const chosenRow = rowOf(activeId);
  const activeRow = chosenRow < runs.length ? chosenRow : topRow;
  const pageRows = Math.floor(height / ROW_PX);

  useLayoutEffect(() => {
    const top = topRow * ROW_PX + (anchor?.offset ?? 0);
    if (anchor && Math.abs(ref.current!.scrollTop - top) >= 1) ref.current!.scrollTop = top;
  }, [runs]);

  useLayoutEffect(() => {
    if (wasCovered.current && !covered) ref.current!.focus({ preventScroll: true });
    wasCovered.current = covered;
  }, [covered]);

  function onScroll(): void {
    const top = ref.current!.scrollTop;
    const { id } = runAt(within(Math.floor(top / ROW_PX)));
    setAnchor(top > 0 ? { id, offset: top % ROW_PX } : undefined);
  }

  function open(run: Run): void {
    setActiveId(run.id);
    onOpen(run);
  }

  function moveTo(row: number): void {
    const list = ref.current!;
    const top = row * ROW_PX;
    list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + ROW_PX - height));
    setActiveId(runAt(row).id);
    onScroll();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const steps = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -pageRows,
      PageDown: pageRows,
      Home: -Infinity,
      End: Infinity,
    };
    const step = steps[event.key as keyof typeof steps];
    if (step !== undefined) moveTo(within(activeRow + step));
    else if (event.key === 'Enter' || event.key === ' ') open(runAt(activeRow));
    else return;
    event.preventDefault();
  }

  const first = within(topRow - SPARE_ROWS);
  const last = within(topRow + pageRows + SPARE_ROWS);
  const rows = new Set(Array.from({ length: last - first + 1 }, (_, index) => first + index));
  return (
    <div
      class="run-list"
      ref={ref}
      role="listbox"
      aria-label="Runs, newest first"
      aria-activedescendant={`run-${runAt(activeRow).id}`}
      tabIndex={0}
      onScroll={onScroll}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: `${runs.length * ROW_PX}px` }}>
        {[...rows.add(activeRow)].map((row) => (
          <div
            key={runAt(row).id}
            id={`run-${runAt(row).id}`}
            role="option"
            aria-selected={row === activeRow}
            aria-posinset={row + 1}
            aria-setsize={runs.length}
            style={{ top: `${row * ROW_PX}px`, height: `${ROW_PX}px` }}
            onClick={() => open(runAt(row))}
          >
            <RunLine run={runAt(row)} origin={origin} />
          </div>
        ))}
      </div>
    </div>
  );
}
