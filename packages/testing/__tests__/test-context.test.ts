import { createTrigger, retry } from '@triggery/core';
import { all, cleanUp, fork } from '@triggery/core/flow';
import { createTestContext, fakeScheduler } from '@triggery/testing';
import { describe, expect, it, vi } from 'vitest';
import { chime, greet } from './triggers.ts';

const handler = vi.fn();
const save = createTrigger({
  id: 'save',
  events: ['edited', 'closed'],
  conditions: { theme: 'dark', user: 'nobody' },
  required: ['absent'],
  when: () => false,
  key: (event) => event.name,
  debounce: 100,
  timeout: 5,
  handler,
});
const event = { name: 'edited', payload: 'text' };

describe('createTestContext', () => {
  it('holds the event, the conditions over the inline ones, and the meta, past every gate', () => {
    const conditions = { user: 'ada', format: () => 'a value' };
    const context = createTestContext(save, { event, conditions });

    expect(context.event).toEqual(event);
    expect({ ...context.conditions }).toEqual({ ...conditions, theme: 'dark' });
    expect(context.check.is('user', (user) => user === 'ada')).toBe(true);
    expect(context.meta).toMatchObject({ triggerId: 'save', key: 'edited' });
    conditions.user = 'grace';
    expect([context.conditions.user, context.read('user')]).toEqual(['ada', 'grace']);
    expect(handler).not.toHaveBeenCalled();
  });

  it("takes a payload alone for a trigger's only event", () => {
    expect(createTestContext(chime, { payload: 3 }).event).toEqual({ name: 'message', payload: 3 });
    expect(createTestContext(greet, {}).event.name).toBe('arrived');
  });

  it.each([{ payload: 1 }, { event: { name: 'edtied' } }])('refuses %o', (options) => {
    expect(() => createTestContext(save, options)).toThrow(/"save".*"event".*edited, closed/);
  });

  it('refuses what is no trigger', () => {
    expect(() => createTestContext({ id: 'save' }, {})).toThrow('made by createTrigger()');
  });

  it('calls the given actions only, and answers `call` with their results', async () => {
    const [show, subscriber] = [vi.fn(), vi.fn()];
    const unsubscribe = save.action('other').subscribe(subscriber);
    const given = { show, confirm: async () => true, other: undefined };
    const { actions, call } = createTestContext(save, { event, actions: given });

    actions.show('hi');

    expect(show.mock.calls).toEqual([['hi']]);
    expect(actions.other).toBeUndefined();
    expect(await call('confirm')).toBe(true);
    await expect(call('other')).rejects.toThrow('nothing handles "other"');
    unsubscribe();
  });

  it('is aborted by the signal, rolls back, and then cannot act', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const [controller, show] = [new AbortController(), vi.fn()];
    const context = createTestContext(save, {
      event,
      actions: { show },
      signal: controller.signal,
    });
    context.onAbort(() => context.actions.show('rolled back'));
    const sleeping = context.sleep(1000);

    controller.abort();
    context.actions.show('late');

    await expect(sleeping).rejects.toBe(controller.signal.reason);
    expect(context.signal.aborted).toBe(true);
    expect(show.mock.calls).toEqual([['rolled back']]);
    expect(await context.end()).toMatchObject({ status: 'aborted' });
    warn.mockRestore();
  });

  it("uses a given runtime's clock and events, and leaves its copy of the trigger alone", async () => {
    const { runtime, advance } = fakeScheduler({ triggers: [chime] });
    const [play, realPlay, heard] = [vi.fn(), vi.fn(), vi.fn()];
    runtime.mockAction(chime, 'play', realPlay);
    runtime.on('rang', heard);
    const context = createTestContext(chime, { payload: 1, actions: { play }, runtime });

    context.actions.debounce(10).play(1);
    context.fire('rang', 'once');
    const next = context.waitFor('message');
    runtime.fire('message', 2);
    await advance(800);

    expect(await next).toBe(2);
    expect([play, realPlay, heard].map(({ mock }) => mock.calls)).toEqual([
      [[1]],
      [[2]],
      [['once']],
    ]);
  });

  it('runs flow helpers and retry, and its clean-ups when it ends', async () => {
    const { runtime, advance } = fakeScheduler();
    const context = createTestContext(save, { event, runtime });
    const log = [];
    cleanUp(context, () => log.push('cleaned'));
    fork(context, ({ sleep }) => sleep(500).then(() => log.push('forked')));
    const flaky = vi.fn().mockRejectedValueOnce(new Error('once')).mockResolvedValue('retried');
    const both = all(context, [() => 'first', (task) => retry(task, flaky)]);

    await advance(200);
    expect(await both).toEqual(['first', 'retried']);
    const ended = context.end();
    await advance(300);

    expect(await ended).toEqual({ triggerId: 'save', status: 'fired' });
    expect(log).toEqual(['forked', 'cleaned']);
    await runtime.settled();
  });

  it("ends as errored after an action's error, which goes to onError", async () => {
    const [onError, error] = [vi.fn(), new Error('boom')];
    const { runtime } = fakeScheduler({ onError });
    const show = () => Promise.reject(error);
    const context = createTestContext(save, { event, actions: { show }, runtime });

    context.actions.show();
    await runtime.flushMicrotasks();

    expect(await context.end()).toMatchObject({ status: 'errored', error });
    expect(onError).toHaveBeenCalledOnce();
  });

  it('is aborted when its runtime is disposed', () => {
    const { runtime } = fakeScheduler();
    const { signal } = createTestContext(save, { event, runtime });
    runtime.dispose();
    expect(signal.reason.message).toBe('runtime-disposed');
  });
});
