import { retry } from '@triggery/core';
import { AbortController as NativeController } from 'abort-controller';
import { beforeEach, expect, test, vi } from 'vitest';
import { describeInEveryMode, forever, moduleTrigger, setup, tick, watch } from './harness.ts';

describeInEveryMode("with React Native's AbortController and no WeakRef", () => {
  beforeEach(() => {
    vi.stubGlobal('AbortController', NativeController);
    vi.stubGlobal('WeakRef', undefined);
  });

  test('a signal has its reason by the time that its listeners hear of the abort', () => {
    const { add, go, log, note } = setup();
    const signals = [];
    add({
      handler({ signal }) {
        signals.push(signal);
        signal.addEventListener('abort', () => note(signal.reason));
        return forever();
      },
    });
    go(1, 2);
    const [aborted, live] = signals;
    expect(log).toMatchObject([{ name: 'AbortError', message: 'superseded-by-latest' }]);
    expect(() => aborted.throwIfAborted()).toThrow(log[0]);
    expect([live.reason, live.throwIfAborted()]).toEqual([undefined, undefined]);
  });

  test('a signal that is first read after a timeout says so', async () => {
    const { add, go } = setup();
    let context;
    add({ timeout: 10, handler: (given) => ((context = given), forever()) });
    go(1);
    await tick(10);
    expect(context.signal).toMatchObject({ aborted: true, reason: { name: 'TimeoutError' } });
  });

  test('a superseded retry reports nothing', async () => {
    const { add, go, errors } = setup();
    const attempt = vi.fn(forever);
    add({ handler: (context) => retry(context, attempt) });
    add({ id: 'own-sleep', handler: ({ signal }) => retry({ signal, sleep: forever }, attempt) });
    go(1, 2);
    await tick(1000);
    expect(attempt).toHaveBeenCalledTimes(4);
    expect(errors).toEqual([]);
  });

  test("retry rejects with an AbortError when the user's own signal gives no reason", async () => {
    const controller = new AbortController();
    const context = { signal: controller.signal, sleep: forever };
    const during = watch(retry(context, forever));
    controller.abort();
    const after = watch(retry(context, forever));
    await tick();
    const aborted = { error: { name: 'AbortError' } };
    expect([during, after]).toMatchObject([aborted, aborted]);
  });

  test('a runtime adopts a module-level trigger until that is disposed', () => {
    const handler = vi.fn();
    const trigger = moduleTrigger({ handler });
    const { go } = setup({ triggers: [trigger] });
    go(1);
    trigger.dispose();
    go(2);
    expect(handler).toHaveBeenCalledOnce();
  });
});
