import { Lazy, loadDefault } from '../lazy.ts';
import type { AppState } from '../state.ts';
import type { RegistryEntry, Token } from '../types/tokens.ts';
import { partOf, tableOf, touch } from './table.ts';

/** Sorted by feature, so that neither a slow `setup` nor a restart moves an item. */
export function listItems(app: AppState, registry: Token): readonly RegistryEntry<unknown>[] {
  const table = tableOf(app, registry);
  return (table.listed ??= [...table.parts]
    .sort(([, a], [, b]) => a.owner.entry.position - b.owner.entry.position)
    .map(([id, { owner, value }]) => ({
      id,
      owner: owner.entry.id,
      item: value instanceof Lazy ? undefined : value,
    })));
}

export async function resolveItem(app: AppState, registry: Token, id: string): Promise<unknown> {
  const part = partOf(app, registry, id);
  if (part.value instanceof Lazy) {
    await (part.loading ??= loadDefault(part.value.load)
      .then((item) => {
        part.value = item;
        touch(app, tableOf(app, registry));
      })
      .finally(() => (part.loading = undefined)));
  }
  return part.value;
}
