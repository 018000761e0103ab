import { Lazy, loadDefault } from '../lazy.ts';
import type { AppState } from '../state.ts';
import type { RegistryEntry } from '../types/tokens.ts';
import { partOf, tableOf, touch } from './table.ts';

interface Named {
  readonly name: string;
}

export function labelOf({ name }: Named): string {
  return `${name} item`;
}

/** Sorted by feature, so that neither a slow `setup` nor a restart moves an item. */
export function listItems(app: AppState, registry: Named): readonly RegistryEntry<unknown>[] {
  const table = tableOf(app, labelOf(registry));
  return (table.listed ??= [...table.parts]
    .sort(([, a], [, b]) => a.owner.entry.position - b.owner.entry.position)
    .map(([id, { owner, value }]) => ({
      id,
      owner: owner.entry.id,
      item: value instanceof Lazy ? undefined : value,
    })));
}

export async function resolveItem(app: AppState, registry: Named, id: string): Promise<unknown> {
  const part = partOf(app, labelOf(registry), id);
  if (part.value instanceof Lazy) {
    await (part.loading ??= loadDefault(part.value.load)
      .then((item) => {
        part.value = item;
        touch(app, tableOf(app, labelOf(registry)));
      })
      .finally(() => (part.loading = undefined)));
  }
  return part.value;
}
