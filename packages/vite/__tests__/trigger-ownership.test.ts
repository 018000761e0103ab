// The tracker runs in the browser, where coverage does not see it; here it meets the real core.
import { createRuntime, createTrigger } from '@triggery/core';
import { createTrigger as buildTrigger } from '@triggery/core/builder';
import { expect, test, vi } from 'vitest';
import { createTracker } from '../src/hot/tracker.ts';

function setUp() {
  const runtime = createRuntime();
  const tracker = createTracker();
  const create = tracker.track(createTrigger);
  const make = (id, handler = () => {}) => create({ id, events: ['ping'], handler }, runtime);
  function run(path, body = () => {}) {
    const version = tracker.open(path);
    body();
    version.close();
    return version;
  }
  const ids = () => runtime.graph().triggers.map(({ id }) => id);
  return { runtime, tracker, create, make, run, ids };
}

test('a file owns the triggers of every form that it makes, and no others', () => {
  const { runtime, tracker, create, make, run, ids } = setUp();
  const build = tracker.track(buildTrigger);
  const version = run('a', () => {
    make('plain');
    create()({ id: 'curried', events: [], handler() {} }, runtime);
    build(runtime).id('built').events([]).handle(vi.fn());
  });
  make('later');
  expect(ids()).toEqual(['plain', 'curried', 'built', 'later']);
  version.remove();
  expect(ids()).toEqual(['later']);
});

test('a version that throws disposes nothing, and is cleared up by the next', async () => {
  const { tracker, make, run, ids } = setUp();
  run('a', () => make('first'));
  tracker.open('a');
  make('half-done');
  await Promise.resolve();
  make('unrelated');
  expect(ids()).toEqual(['first', 'half-done', 'unrelated']);
  run('a', () => make('first'));
  expect(ids()).toEqual(['first', 'unrelated']);
});

test('an id that a copy borrowed goes back to the original, which still owns it', () => {
  const { runtime, make, run, ids } = setUp();
  const original = vi.fn();
  run('original', () => make('greet', original));
  run('copy', () => make('greet'));
  run('copy', () => make('wave'));
  runtime.fireSync('ping');
  expect(original).toHaveBeenCalledOnce();
  run('original');
  expect(ids()).toEqual(['wave']);
});

test.each([
  ['the same id and constant', (make) => ({ trigger: make('a'), limit: 1 }), false],
  ['another id', (make) => ({ trigger: make('b'), limit: 1 }), true],
  ['another constant', (make) => ({ trigger: make('a'), limit: 2 }), true],
  ['a look-alike', () => ({ trigger: { id: 'a' }, limit: 1 }), true],
  ['an export less', (make) => ({ trigger: make('a') }), true],
  ['an export more', (make) => ({ trigger: make('a'), limit: 1, more: 1 }), true],
])('whether importers are outdated by %s', (_change, exportsOf, expected) => {
  const { make, run } = setUp();
  const version = run('a');
  version.noteExports({ trigger: make('a'), limit: 1 });
  expect(version.outdatesImporters(exportsOf(make))).toBe(expected);
});

test('a file that was removed has no importers to update until it is imported again', () => {
  const { run } = setUp();
  const first = run('a');
  first.noteExports({ limit: 1 });
  first.remove();
  expect(first.outdatesImporters({ limit: 2 })).toBe(false);

  const second = run('a');
  second.noteExports({ limit: 2 });
  run('a').noteExports({ limit: 3 });
  expect(second.outdatesImporters({ limit: 3 })).toBe(true);
});
