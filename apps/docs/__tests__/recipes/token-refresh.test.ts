import { expect, test } from 'vitest';
import { createAuthorizedFetch } from '../../recipes/authorized-fetch.ts';
import { refreshToken } from '../../recipes/refresh-token.trigger.ts';
import { createStage } from './stage.ts';

function setUp() {
  const stage = createStage([refreshToken], { ignoreAborts: true });
  const store = { login: { userId: 'ada', token: 'first' } };
  stage.runtime.mockCondition(refreshToken, 'login', () => store.login);
  stage.runtime.mockAction(refreshToken, 'storeToken', (token) => {
    store.login = { ...store.login, token };
  });
  const to = (url) => stage.requests.filter((request) => request.url === url);
  const authorizedFetch = createAuthorizedFetch(stage.runtime, () => store.login);
  return {
    ...stage,
    store,
    to,
    get: (url) => authorizedFetch(url).then(({ status }) => status),
    tokensSentTo: (url) => to(url).map(({ headers }) => headers.get('Authorization').slice(7)),
    reject: (...urls) => Promise.all(urls.map((url) => to(url).at(-1).answer(401))),
  };
}

test('many 401s share one refresh, and each request is repeated once', async () => {
  const { get, to, reject, tokensSentTo } = setUp();
  const statuses = Promise.all([get('/a'), get('/b'), get('/c')]);
  await reject('/a', '/b');
  await reject('/c');
  await to('/token')[0].answer(200, { token: 'second' });
  await to('/a')[1].answer(200);
  await to('/b')[1].answer(200);
  await reject('/c');

  expect(await statuses).toEqual([200, 200, 401]);
  expect(tokensSentTo('/c')).toEqual(['first', 'second']);
  expect(to('/token')).toHaveLength(1);
});

async function afterOneRefresh() {
  const stage = setUp();
  stage.get('/slow');
  stage.get('/a');
  await stage.reject('/a');
  await stage.to('/token')[0].answer(200, { token: 'second' });
  return stage;
}

test('a late 401 for the old token starts no refresh', async () => {
  const { to, reject, tokensSentTo } = await afterOneRefresh();
  await reject('/slow');
  expect(tokensSentTo('/slow')).toEqual(['first', 'second']);
  expect(to('/token')).toHaveLength(1);
});

test('a late 401 waits for a later refresh that is under way', async () => {
  const { get, to, reject, tokensSentTo } = await afterOneRefresh();
  get('/b');
  await reject('/b');
  await reject('/slow');
  await to('/token')[1].answer(200, { token: 'third' });
  expect(tokensSentTo('/slow')).toEqual(['first', 'third']);
});

test('a late 401 does not block a fresh one in the same tick', async () => {
  const { get, to, reject } = await afterOneRefresh();
  get('/b');
  await reject('/slow', '/b');
  expect(to('/token')).toHaveLength(2);
});

test.each([
  ['fails', ({ to }) => to('/token')[0].answer(500)],
  ['hangs', ({ advance }) => advance(10_000)],
])('if the refresh %s, callers get their 401 and the next one tries again', async (_how, end) => {
  const stage = setUp();
  const { get, to, reject, errors } = stage;
  const statuses = Promise.all([get('/a'), get('/b')]);
  await reject('/a', '/b');
  await end(stage);
  expect(await statuses).toEqual([401, 401]);
  expect(errors).toHaveLength(1);

  get('/c');
  await reject('/c');
  expect(to('/token')).toHaveLength(2);
});

test('a refused refresh logs out once', async () => {
  const { get, to, reject, record } = setUp();
  const logOuts = record(refreshToken, 'logOut');
  const statuses = Promise.all([get('/a'), get('/b')]);
  await reject('/a', '/b');
  await to('/token')[0].answer(401);
  expect(await statuses).toEqual([401, 401]);
  expect(logOuts).toHaveLength(1);
});

test.each([null, { userId: 'grace', token: 'hers' }])(
  'a logout during the refresh stores and repeats nothing, with %o logged in after it',
  async (nextLogin) => {
    const { get, to, reject, runtime, store } = setUp();
    const status = get('/a');
    await reject('/a');
    runtime.fire('logged-out');
    store.login = nextLogin;
    await to('/token')[0].answer(200, { token: 'second' });

    expect(await status).toBe(401);
    expect(store.login).toBe(nextLogin);
    expect(to('/a')).toHaveLength(1);
  },
);
