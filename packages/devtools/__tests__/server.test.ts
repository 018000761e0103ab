import { createRuntime } from '@triggery/core';
import { mountDevtools } from '@triggery/devtools';
import { expect, test, vi } from 'vitest';

test('without a page it leaves the runtime alone', () => {
  const runtime = createRuntime();
  const spies = [vi.spyOn(runtime, 'use'), vi.spyOn(runtime, 'subscribe')];

  mountDevtools(runtime, { open: true })();

  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});
