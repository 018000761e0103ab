import { bindRedux } from '@triggery/redux/source';
import { explore } from '@triggery/testing';
import { applyMiddleware, legacy_createStore } from 'redux';
import { expect, test } from 'vitest';

const load = (find) =>
  bindRedux().trigger({
    id: 'load',
    on: 'opened',
    concurrency: 'take-every',
    handler: async ({ action, dispatch }) =>
      dispatch({ type: 'loaded', payload: await find(action.id) }),
  });

test("a story shows a store's actions by their types, each once", async () => {
  const { message } = await explore({}, async ({ runtime, remote, actor, run }) => {
    const triggers = [load(remote('find', (id) => id))];
    const { middleware } = bindRedux().connect({ runtime, triggers });
    const reducer = (state, { type, payload }) => (type === 'loaded' ? payload : state);
    const store = legacy_createStore(reducer, applyMiddleware(middleware));
    actor(
      'user',
      ['a', 'b'].map((id) => () => store.dispatch({ type: 'opened', id })),
    );
    await run();
    if (store.getState() !== 'b') throw new Error('stale');
  }).catch((error) => error);

  expect(message).toContain('fires opened {id: "a"}');
  expect(message.match(/.{11}loaded "a"/g)).toEqual(['dispatches loaded "a"']);
});
