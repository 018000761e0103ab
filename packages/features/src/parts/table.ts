import { announceChange } from '../changes.ts';
import { unknownName } from '../entries.ts';
import { appError } from '../errors.ts';
import { checksUnlessProduction } from '../misuse.ts';
import { reasonOf } from '../reason.ts';
import type { Activation, AppState, Part, Table } from '../state.ts';
import type { Token } from '../types/tokens.ts';

/** Services share a table, and so do commands. Each registry has its own. */
export function tableOf({ tables }: AppState, { kind, name }: Token): Table {
  const label = kind === 'registry' ? `${name} item` : kind;
  if (!tables.has(label)) tables.set(label, { label, parts: new Map(), owners: new Map() });
  return tables.get(label)!;
}

export function touch(app: AppState, table: Table): void {
  table.listed = undefined;
  void announceChange(app);
}

/** The part stays until its owner is undone. */
export function addPart(
  app: AppState,
  owner: Activation,
  token: Token,
  value: unknown,
  id = token.name,
): void {
  if (!owner.undo) return;
  const table = tableOf(app, token);
  const rival = table.parts.get(id)?.owner.entry.id;
  if (rival) throw appError(`The ${table.label} "${id}" already comes from feature "${rival}".`);
  table.parts.set(id, { owner, value });
  table.owners.set(id, owner.entry);
  owner.offers.push({ ...token, id, value });
  touch(app, table);
  owner.undo.add(() => {
    table.parts.delete(id);
    touch(app, table);
  });
}

export function partOf(app: AppState, token: Token, id = token.name): Part {
  const { label, parts, owners } = tableOf(app, token);
  const part = parts.get(id);
  if (part) return part;
  const owner = owners.get(id);
  if (owner && owner.running?.state !== 'on') {
    throw appError(`No ${label} "${id}": feature "${owner.id}" is off (${reasonOf(app, owner)}).`);
  }
  throw unknownName(label, id, parts, checksUnlessProduction()?.featuresOff(app));
}
