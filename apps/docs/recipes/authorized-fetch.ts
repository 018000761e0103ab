// authorized-fetch.ts
import type { Runtime } from '@triggery/core';
import type { Login } from './refresh-token.trigger';

export function createAuthorizedFetch(
  runtime: Runtime,
  getLogin: () => Login | null,
): (url: string, init?: RequestInit) => Promise<Response> {
  return async (url, init) => {
    function send({ token }: Login): Promise<Response> {
      const headers = new Headers(init?.headers);
      headers.set('Authorization', `Bearer ${token}`);
      return fetch(url, { ...init, headers });
    }

    const before = getLogin();
    if (!before) throw new Error(`Log in before requesting ${url}.`);
    const response = await send(before);
    if (response.status !== 401) return response;

    await runtime.fireAsync('token-rejected', before.token);

    const after = getLogin();
    // Never repeat one user's request in another's name.
    if (after?.userId !== before.userId) return response;
    return after.token === before.token ? response : send(after);
  };
}
