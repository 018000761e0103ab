// @vitest-environment happy-dom
// The promise of each recipe, under every order of steps, timers, answers and failures.
import { explore } from '@triggery/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createAuthorizedFetch } from '../../recipes/authorized-fetch.ts';
import { confirmDelete } from '../../recipes/confirm-delete.trigger.ts';
import { pollInbox } from '../../recipes/poll-inbox.trigger.ts';
import { refreshToken } from '../../recipes/refresh-token.trigger.ts';
import { previewRename, saveRename } from '../../recipes/rename-note.trigger.ts';
import { saveDraft } from '../../recipes/save-draft.trigger.ts';
import { typeahead } from '../../recipes/typeahead.trigger.ts';
import { startAutosave } from '../../recipes/unsaved-drafts.ts';
import { report } from '../../samples/report.trigger.ts';

afterEach(() => void vi.unstubAllGlobals());

const reply = (status, body?) => ({
  status,
  ok: status < 300,
  json: async () => body,
  text: async () => body,
});

function serve(world, server, options?) {
  vi.stubGlobal('fetch', world.remote('fetch', server, options));
}

const firing = ({ runtime }, ...events) =>
  events.map(
    ([name, payload]) =>
      () =>
        runtime.fire(name, payload),
  );

async function expectEveryOrder(triggers, scenario, options?) {
  expect(await explore({ triggers, ...options }, scenario)).toMatchObject({ complete: true });
}

test('the typeahead suggests only for the text in the box', () =>
  expectEveryOrder([typeahead], async (world) => {
    let [box, suggested] = ['', []];
    serve(world, (url) => reply(200, [url.split('=')[1]]), { mayFail: true });
    world.runtime.mockAction(typeahead, 'suggest', (list) => {
      expect((suggested = list)).toEqual(box ? [box] : []);
    });
    const type = (text) => () => world.runtime.fire('query-changed', (box = text));
    world.actor('user', [type('a'), type('ab'), type('')]);
    await world.run();
    expect(suggested).toEqual([]);
  }));

test('autosave stores the last edit or reports a failure, and never claims too much', () =>
  explore({ triggers: [saveDraft] }, async (world) => {
    let [stored, outcome] = [0, undefined];
    const store = (_url, { body }) => (
      (stored = Math.max(stored, JSON.parse(body).revision)),
      reply(200)
    );
    serve(world, store, { mayFail: true });
    world.runtime.mockAction(saveDraft, 'markSaved', ({ revision }) => {
      expect(stored).toBeGreaterThanOrEqual(revision);
      outcome = revision;
    });
    world.runtime.mockAction(saveDraft, 'markFailed', ({ revision }) => (outcome = revision));
    const autosave = startAutosave(world.runtime);
    const edit = (revision) => () => autosave.edit({ id: 'note', text: 'text', revision });
    world.actor('user', [edit(1), edit(2)]);
    world.actor('browser', [() => window.dispatchEvent(new Event('pagehide'))]);
    await world.run().finally(autosave.stop);
    expect(outcome).toBe(2);
  }));

test.each([[['one']], [['one', 'two']], [['one', 'refused']], [['refused', 'two']]])(
  'after the optimistic renames %j, the screen and the server agree',
  (titles) =>
    explore({ triggers: [previewRename, saveRename], maxOrders: 1000 }, async (world) => {
      const [pending, applied] = [new Map(), new Set()];
      let [stored, saved] = ['original', 'original'];
      function server(_url, { headers, body }) {
        if (body === 'refused') return reply(409);
        if (!applied.has(headers['idempotency-key'])) stored = body;
        applied.add(headers['idempotency-key']);
        return reply(200);
      }
      serve(world, server, { mayFail: true });
      const { mockAction, mockCondition } = world.runtime;
      mockCondition(saveRename, 'pending', pending);
      mockAction(previewRename, 'setPending', (rename) => pending.set('note', rename));
      mockAction(saveRename, 'setSaved', ({ title }) => (saved = title));
      mockAction(saveRename, 'clearPending', () => pending.clear());
      const renames = titles.map((title) => [
        'note-renamed',
        { noteId: 'note', title, changeId: title },
      ]);
      world.actor('user', firing(world, ...renames));
      await world.run();
      expect([pending.size, saved]).toEqual([0, stored]);
      expect(stored).toBe(titles.findLast((title) => title !== 'refused'));
    }),
);

describe('the token refresh', () => {
  function setUp(world, options?) {
    const state = { login: { userId: 'ada', token: 'expired' }, refreshes: 0, served: [] };
    function server(url, { headers }) {
      if (url === '/token') return reply(200, { token: `ada-${++state.refreshes}` });
      const token = headers.get('Authorization').replace('Bearer ', '');
      if (token === 'expired') return reply(401);
      state.served.push(token);
      return reply(200);
    }
    serve(world, server, options);
    world.runtime.mockCondition(refreshToken, 'login', () => state.login);
    world.runtime.mockAction(refreshToken, 'storeToken', (token) => {
      state.login = { ...state.login, token };
    });
    return { state, request: createAuthorizedFetch(world.runtime, () => state.login) };
  }

  test('happens once for two requests, and both succeed', () =>
    expectEveryOrder([refreshToken], async (world) => {
      const { state, request } = setUp(world, { latency: 1000 });
      const responses = Promise.all([request('/inbox'), request('/profile')]);
      await world.run();
      expect(await responses).toMatchObject([{ status: 200 }, { status: 200 }]);
      expect(state.refreshes).toBe(1);
    }));

  test("never gives one user another's token or request", () =>
    expectEveryOrder([refreshToken], async (world) => {
      const { state, request } = setUp(world, { mayFail: true });
      request('/inbox').catch(() => {});
      function logOut() {
        state.login = null;
        world.runtime.fire('logged-out');
      }
      world.actor('user', [logOut, () => (state.login = { userId: 'grace', token: 'grace-1' })]);
      await world.run();
      expect(state.login).toEqual({ userId: 'grace', token: 'grace-1' });
      expect(state.served).not.toContain('grace-1');
    }));
});

test('polling never overlaps its requests, and ends at the logout', async () => {
  const warn = vi.spyOn(console, 'warn');
  await explore({ triggers: [pollInbox] }, async (world) => {
    let [isLoggedIn, inFlight] = [true, 0];
    const unread = world.remote('unread', () => reply(200, 1), { mayFail: true });
    vi.stubGlobal('fetch', (...args) => (inFlight++, unread(...args).finally(() => inFlight--)));
    for (const action of ['showUnread', 'showOffline']) {
      world.runtime.mockAction(pollInbox, action, () => expect(isLoggedIn).toBe(true));
    }
    const logOut = () => ((isLoggedIn = false), world.runtime.fire('logged-out'));
    world.actor('user', [...firing(world, ['logged-in'], ['logged-in']), logOut]);
    world.always(() => expect(inFlight).toBeLessThanOrEqual(isLoggedIn ? 1 : 0));
    await world.run({ for: 20_000 });
  });
  expect(warn).not.toHaveBeenCalled();
});

test('the confirm dialog deletes only a file that the user saw and agreed to, once', () =>
  expectEveryOrder(
    [confirmDelete],
    async (world) => {
      const { runtime } = world;
      let [files, shown, seen] = [['a', 'b'], null, null];
      runtime.mockCondition(confirmDelete, 'files', () => files);
      runtime.mockAction(confirmDelete, 'showQuestion', (question) => (shown = question));
      runtime.mockAction(confirmDelete, 'deleteFile', (file) => {
        expect([seen.file, files.includes(file)]).toEqual([file, true]);
        files = files.filter((each) => each !== file);
      });
      const agree = () => runtime.fire('delete-answered', { id: seen?.id, agreed: true });
      world.actor('user', [
        ...firing(world, ['delete-clicked', 'a']),
        () => (seen = shown),
        agree,
        agree,
      ]);
      world.actor('list', firing(world, ['delete-clicked', 'b']));
      world.actor('colleague', [() => (files = files.filter((file) => file !== 'a'))]);
      await world.run();
      // A question may be open until now.
      runtime.fire('navigated');
      await world.run();
      expect(shown).toBeNull();
    },
    { allowStuck: true },
  ));

test("an aborted run's spinner goes, and never takes the next run's with it", () =>
  expectEveryOrder([report], async (world) => {
    let isLoading = false;
    serve(world, (url) => reply(200, url), { mayFail: true });
    world.runtime.mockAction(report, 'setLoading', (loading) => (isLoading = loading));
    world.runtime.mockAction(report, 'show', () => expect(isLoading).toBe(true));
    world.actor('user', firing(world, ['opened', '/a'], ['opened', '/b'], ['closed']));
    await world.run();
    expect(isLoading).toBe(false);
  }));
