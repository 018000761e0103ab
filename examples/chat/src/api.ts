import type { Runbook } from './model.ts';

export async function findRunbooks(query: string, signal: AbortSignal): Promise<Runbook[]> {
  const response = await fetch(`/api/runbooks?q=${encodeURIComponent(query)}`, { signal });
  if (!response.ok) throw new Error(`The search endpoint answered ${response.status}.`);
  return response.json();
}
