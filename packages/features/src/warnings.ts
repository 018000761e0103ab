// What an app says in development about code that runs, but probably not as it was meant to.
import { editDistance } from '@triggery/core/internal';
import { isPlain } from './config.ts';
import { reasonOf } from './reason.ts';
import type { Activation, AppState } from './state.ts';
import type { Token } from './types/tokens.ts';

const MOST_NAMED = 10;
/** From this length on, two wrong letters are still a slip and not another word. */
const LONG_ID = 7;

function isSlipFor(key: string, id: string): boolean {
  if (Math.abs(key.length - id.length) > 2) return false;
  const edits = editDistance(key.toLowerCase(), id.toLowerCase());
  const sorted = (word: string): string => [...word].sort().join('');
  return edits < 2 || (edits === 2 && (id.length >= LONG_ID || sorted(key) === sorted(id)));
}

/** Any other key may be a shared setting, so only one that resembles an id is suspect. */
export function warnOfMisspeltConfig({ config, entries, logger }: AppState): void {
  const ids = [...entries.keys()];
  for (const [key, value] of Object.entries(config as object)) {
    const meant = isPlain(value) && !entries.has(key) && ids.find((id) => isSlipFor(key, id));
    if (!meant) continue;
    logger.warn(
      `[triggery] The config has "${key}", which is no feature's id. Did you mean "${meant}"?`,
    );
  }
}

/** The feature itself, and all that start before it. */
function startedBy(activation: Activation): Set<Activation> {
  const found = new Set([activation]);
  for (const { dependencies } of found) for (const each of dependencies) found.add(each);
  return found;
}

/** Returns a check for one feature's `get`, which looks at each service once. */
export function watchServiceUse(app: AppState, user: Activation): (service: Token) => void {
  const seen = new Set<string>();
  return ({ name }) => {
    if (seen.has(name) || user.stopped) return;
    seen.add(name);
    const owner = app.tables.get('service')?.parts.get(name)?.owner;
    if (owner && (user.dependencies.includes(owner) || startedBy(user).has(owner))) return;
    const problem = owner
      ? `from "${owner.entry.id}", which works only if that happens to start first. Add "${owner.entry.id}"`
      : 'before any feature has provided it. Add the feature that does';
    app.logger.warn(
      `[triggery] Feature "${user.entry.id}" gets the service "${name}" ${problem} to its "dependsOn".`,
    );
  };
}

/** What a feature offers is known only once it is on, so any other may have a missing part. */
export function describeFeaturesOff(app: AppState): string {
  const off = [...app.entries.values()].filter(
    ({ activation }) => !activation || (activation.state !== 'on' && activation !== app.caller),
  );
  if (!off.length) return '';
  const named = off.slice(0, MOST_NAMED).map((entry) => `"${entry.id}" (${reasonOf(app, entry)})`);
  if (off.length > MOST_NAMED) named.push(`${off.length - MOST_NAMED} more`);
  const fix = off.some(({ lazy }) => lazy) ? ' Await app.load(id) for a lazy one first.' : '';
  return ` It may come from a feature that is off: ${named.join(', ')}.${fix}`;
}
