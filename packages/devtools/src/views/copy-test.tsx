/** @jsxImportSource preact */
import { clockOf } from '@triggery/core/internal';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { episodeOf } from '../copy-as-test/episode.ts';
import { writeTest } from '../copy-as-test/test-file.ts';
import { summarizeTriggers } from '../model/triggers.ts';
import type { Run } from '../recording/run.ts';
import type { ViewProps } from './view.ts';

type Props = Pick<ViewProps, 'runtime' | 'recorder'> & { readonly run: Run };

function testOf({ runtime, recorder, run }: Props): string {
  const runs = recorder.runs();
  const current = runs.find(({ id }) => id === run.id) ?? run;
  const throttled = summarizeTriggers(runtime).filter(({ throttleMs }) => throttleMs !== undefined);
  const throttledIds = new Set(throttled.map(({ triggerId }) => triggerId));
  const now = clockOf(runtime).now();
  return writeTest(current, episodeOf(current, runs, recorder.fires.disturbing, throttledIds, now));
}

/** The button, and the test once it is made. That is shown too, as a page may have no clipboard. */
export function useCopyTest(props: Props): [button: VNode, result: VNode | undefined] {
  const [test, setTest] = useState<{ source: string; status: string } | undefined>(undefined);

  async function copy(): Promise<void> {
    const source = testOf(props);
    try {
      await navigator.clipboard.writeText(source);
      setTest({ source, status: 'Copied to the clipboard.' });
    } catch {
      setTest({ source, status: 'This page may not use the clipboard. Copy it from here.' });
    }
  }

  const button = (
    <button class="secondary" onClick={copy}>
      Copy as test
    </button>
  );
  const result = test && (
    <div class="test">
      <small role="status">
        {test.status}{' '}
        {/TODO|fillIn/.test(test.source) && 'Parts of it are marked for you to fill in.'}
      </small>
      <textarea readOnly rows={8} wrap="off" aria-label="The test" value={test.source} />
    </div>
  );
  return [button, result];
}
