// refresh-token.trigger.ts
import { createTrigger } from '@triggery/core';

export interface Login {
  userId: string;
  token: string;
}

async function requestToken(signal: AbortSignal): Promise<string | null> {
  const response = await fetch('/token', { method: 'POST', signal });
  if (response.status === 401) return null;
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const { token }: { token: string } = await response.json();
  return token;
}

export const refreshToken = createTrigger<{
  events: { 'token-rejected': string; 'logged-out': void };
  conditions: { login: Login | null };
  actions: { storeToken: string; logOut: void };
}>()({
  id: 'refresh-token',
  events: ['token-rejected'],
  cancelOn: ['logged-out'],
  required: ['login'],
  schedule: 'sync',
  concurrency: 'exhaust',
  timeout: 10_000,
  // Not async: a run with nothing to do must not block the next event.
  handler({ event, conditions, actions, signal }) {
    if (event.payload !== conditions.login?.token) return;
    return requestToken(signal).then((token) => {
      if (token) actions.storeToken?.(token);
      else actions.logOut?.();
    });
  },
});
