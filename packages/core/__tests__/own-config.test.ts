import { createTrigger } from '@triggery/core';
import { createTrigger as build } from '@triggery/core/builder';
import { expect, it } from 'vitest';
import { configWith, describeInEveryMode, expectOneWarning, setup, warnings } from './harness.ts';

const forms = Object.entries({
  plain: (config, runtime) => createTrigger(config, runtime),
  curried: (config, runtime) => createTrigger()(config, runtime),
  catalogue: (config, runtime) => createTrigger.forEvents()(config, runtime),
  registered: (config, runtime) => runtime.registerTrigger(config),
});

describeInEveryMode('`this` in a handler', () => {
  it.each(forms)('is the very config that the %s form was given', (_, create) => {
    const { runtime, go, log, note } = setup();
    const config = configWith({
      handler() {
        note(this);
      },
    });
    create(config, runtime);
    go(1);
    expect(log[0]).toBe(config);
  });

  it("is the config that a builder's steps have made", () => {
    const { runtime, log, note } = setup();
    build(runtime)
      .id('built')
      .events(['go'])
      .handle(function () {
        note(this);
      });
    runtime.fireSync('go');
    expect(log).toMatchObject([{ id: 'built', events: ['go'] }]);
  });
});

describeInEveryMode('an unknown config field', () => {
  it.each(forms)('is ignored by the %s form, which names the nearest field', (_, create) => {
    const { runtime, go, log, note } = setup();
    create(configWith({ debouce: 100, handler: () => note('ran') }), runtime);
    go(1);
    expect(log).toEqual(['ran']);
    expectOneWarning('Trigger "t"', 'unknown field "debouce"', 'nearest field is "debounce"');
  });

  it("warns in a builder's `with`, even if every object inherits its name", () => {
    const { runtime } = setup();
    build(runtime)
      .id('t')
      .events(['go'])
      .with({ constructor: 1 })
      .handle(() => {});
    expectOneWarning('unknown field "constructor"');
  });

  it('is not one that is known and undefined', () => {
    setup().add({ debounce: undefined, cancelKey: undefined });
    expect(warnings()).toEqual([]);
  });
});
