import { createTrigger } from '@triggery/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import {
  createApp,
  defineCommand,
  defineFeature,
  defineRegistry,
  defineService,
  lazy,
} from '../../src/index.ts';

const Greeting = defineService<string>('greeting');
const Double = defineCommand<number, number>('double');
const Menu = defineRegistry<string>('menu');

const greeter = (word: string) =>
  defineFeature({
    id: 'greeter',
    setup({ provide, handle, add }) {
      provide(Greeting, word);
      handle(Double, (number) => number * 2);
      add(Menu, 'home', word);
    },
  });

async function started(...features) {
  const app = createApp({ features });
  await app.start();
  onTestFinished(app.stop);
  return app;
}

/**
 * `render(app, setUp)` mounts, under a provider unless `app` is `null`, a component that shows the
 * text of the function that `setUp` returns. `read` unwraps a hook's reactive result.
 */
export function testBinding({ hooks, useEvent, read, render }) {
  const shows = (view, text) => expect.poll(() => view.element.textContent).toBe(text);
  const showing =
    (use, format = String) =>
    () => {
      const value = use();
      return () => format(read(value));
    };
  const greeting = (options?) => showing(() => hooks.useService(Greeting, options));
  const menu = showing(
    () => hooks.useRegistry(Menu),
    (entries) => entries.map(({ owner, item }) => `${owner}:${item}`).join(),
  );

  test('useRegistry follows items that come, load and go', async () => {
    const app = await started(greeter('hello'));
    const view = render(app, menu);
    await shows(view, 'greeter:hello');
    const help = lazy(async () => 'Help');
    await app.add(defineFeature({ id: 'help', setup: ({ add }) => add(Menu, 'help', help) }));
    await shows(view, 'greeter:hello,help:undefined');
    await app.resolve(Menu, 'help');
    await app.disable('greeter');
    await shows(view, 'help:Help');
  });

  test('an app may start after it is rendered', async () => {
    const app = createApp({ features: [greeter('hello')] });
    const view = render(app, menu);
    await app.start();
    await shows(view, 'greeter:hello');
  });

  test('useService follows a replacement, and outlasts its feature unless optional', async () => {
    const app = await started(greeter('hello'));
    const [required, optional] = [
      render(app, greeting()),
      render(app, greeting({ optional: true })),
    ];
    await shows(required, 'hello');
    await app.add(greeter('ciao'));
    await shows(required, 'ciao');
    await shows(optional, 'ciao');
    await app.disable('greeter');
    await shows(optional, 'undefined');
    await shows(required, 'ciao');
  });

  test('useFeatures follows their states', async () => {
    const app = await started(greeter('hello'));
    const view = render(
      app,
      showing(hooks.useFeatures, ([{ state }]) => state),
    );
    await shows(view, 'on');
    await app.disable('greeter');
    await shows(view, 'off');
  });

  test('useCommand gives the result, and passes a signal on', async () => {
    let double;
    render(await started(greeter('hello')), () => {
      double = hooks.useCommand(Double);
      return () => '';
    });
    expect(await double(21)).toBe(42);
    await expect(double(1, { signal: AbortSignal.abort('gone') })).rejects.toBe('gone');
  });

  test("the app's runtime is provided, and a hook wakes no trigger of a feature that is off", async () => {
    const handler = vi.fn();
    const trigger = createTrigger({ id: 'pong', events: ['ping'], schedule: 'sync', handler });
    onTestFinished(() => trigger.dispose());
    const app = await started(defineFeature({ id: 'pong', triggers: [trigger] }));
    await app.disable('pong');
    let ping;
    render(app, () => {
      ping = useEvent(trigger, 'ping');
      return () => '';
    });
    ping();
    expect(handler).not.toHaveBeenCalled();
    await app.enable('pong');
    ping();
    expect(handler).toHaveBeenCalledOnce();
  });

  test('the provider may be given another app', async () => {
    const view = render(await started(greeter('hello')), greeting());
    const second = await started(greeter('ciao'));
    view.setApp(second);
    await shows(view, 'ciao');
    await second.add(greeter('hej'));
    await shows(view, 'hej');
  });

  test('unmounting stops listening, and leaves the app running', async () => {
    const app = await started(greeter('hello'));
    const view = render(app, menu);
    await shows(view, 'greeter:hello');
    view.unmount();
    const list = vi.spyOn(app, 'list');
    await app.add(greeter('ciao'));
    expect(app.get(Greeting)).toBe('ciao');
    expect(list).not.toHaveBeenCalled();
  });

  test('a missing provider, app or service is named', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const empty = await started();
    expect(() => render(null, menu)).toThrow('under an <AppProvider app>');
    expect(() => render(undefined, menu)).toThrow('needs an "app"');
    expect(() => render(empty, greeting())).toThrow('No service "greeting"');
  });
}
