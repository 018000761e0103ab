import { announceChange } from '../changes.ts';
import { reasonOf } from '../entries.ts';
import { appError, unknownName } from '../errors.ts';
import type { Activation, AppState, Part, Table } from '../state.ts';

/** `kind` is `service`, `command` or a registry's label, as errors show it. */
export function tableOf({ tables }: AppState, kind: string): Table {
  if (!tables.has(kind)) tables.set(kind, { parts: new Map(), owners: new Map() });
  return tables.get(kind)!;
}

export function touch(app: AppState, table: Table): void {
  table.listed = undefined;
  void announceChange(app);
}

/** Returns the function that removes the part. */
export function addPart(
  app: AppState,
  owner: Activation,
  kind: string,
  name: string,
  value: unknown,
): () => void {
  const table = tableOf(app, kind);
  const rival = table.parts.get(name)?.owner.entry.id;
  if (rival) throw appError(`The ${kind} "${name}" already comes from feature "${rival}".`);
  table.parts.set(name, { owner, value });
  table.owners.set(name, owner.entry);
  touch(app, table);
  return () => {
    table.parts.delete(name);
    touch(app, table);
  };
}

export function partOf(app: AppState, kind: string, name: string): Part {
  const { parts, owners } = tableOf(app, kind);
  const part = parts.get(name);
  if (part) return part;
  const owner = owners.get(name);
  if (!owner || owner.running?.state === 'on') throw unknownName(kind, name, parts.keys());
  throw appError(`No ${kind} "${name}": feature "${owner.id}" is off (${reasonOf(app, owner)}).`);
}
