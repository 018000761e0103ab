import { ts } from 'ts-morph';
import { parse } from '../files/read-source.ts';
import { stringLiteral } from '../stub/text.ts';
import type { Analysis } from '../analysis/analysis.ts';
import { applyEdits, type Edit } from './edits.ts';
import { rebase, type Move } from './move.ts';
import {
  aliasesBehind,
  compilerText,
  typeByOrigin,
  writtenTypes,
  type Spelling,
} from './type-names.ts';
import { isLookup, lookUp, referenceAt, type Reference } from '../analysis/references.ts';
import { enclosingFunction, nodesIn } from '../analysis/syntax.ts';

interface Destination {
  readonly move: Move;
  provide(reference: Reference): void;
  /** Imports a type under its own name, unless that is taken. */
  importType(name: string, specifier: string): boolean;
}

const PREAMBLE = 'type Printed = ';
const LONGEST_READABLE_TYPE = 80;

function readType(text: string) {
  const nodes = nodesIn(parse('printed.ts', PREAMBLE + text));
  const ownNames = nodes.filter(ts.isTypeParameterDeclaration).map(({ name }) => name.text);
  return {
    text,
    root: nodes.find(ts.isTypeAliasDeclaration)!.type,
    names: nodes.filter(isLookup).filter((name) => !ownNames.includes(name.text)),
    imports: nodes.filter(ts.isImportTypeNode),
  };
}

/** Turns `import("react").Dispatch` into an imported `Dispatch`, or else corrects its path. */
function importEdit(analysis: Analysis, node: ts.ImportTypeNode, destination: Destination): Edit {
  const path = (node.argument as ts.LiteralTypeNode).literal as ts.StringLiteral;
  const specifier = path.text;
  const name = node.qualifier?.getText().split('.')[0];
  if (name && name !== 'default' && !node.isTypeOf && destination.importType(name, specifier)) {
    return { start: node.getStart(), end: node.qualifier!.getStart(), text: '' };
  }
  const text = stringLiteral(rebase(specifier, destination.move), analysis.source.style);
  return { start: path.getStart(), end: path.end, text };
}

function membersOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** A known spelling of the type, or of all of it but `null` and `undefined`. */
function knownSpelling(type: ts.Type, spellings: readonly Spelling[]): string | undefined {
  const { Null, Undefined, Any } = ts.TypeFlags;
  for (const known of spellings) {
    // Every type that does not resolve is the same `any`.
    if (known.type === type && !(type.flags & Any)) return known.text;
    const parts = membersOf(known.type);
    const rest = membersOf(type).filter((member) => !parts.includes(member));
    const isWithin = type.isUnion() && parts.every((part) => type.types.includes(part));
    if (!isWithin || !rest.every(({ flags }) => flags & (Null | Undefined))) continue;
    const { root } = readType(known.text);
    const needsParentheses = ts.isFunctionLike(root) || ts.isConditionalTypeNode(root);
    const words = rest.map(({ flags }) => (flags & Null ? 'null' : 'undefined'));
    return [needsParentheses ? `(${known.text})` : known.text, ...words].join(' | ');
  }
  return undefined;
}

/** The compiler's text for a type, with the known spellings in it and in its type arguments. */
function spell(analysis: Analysis, type: ts.Type, place: ts.Node, spellings: Spelling[]): string {
  const known = knownSpelling(type, spellings);
  if (known) return known;
  const print = (one: ts.Type): string => compilerText(analysis, one, place);
  const { text, root } = readType(print(type));
  if (spellings.length === 0 || !(ts.isTypeReferenceNode(root) || ts.isImportTypeNode(root))) {
    return text;
  }
  const types = type.aliasTypeArguments ?? (type as ts.TypeReference).typeArguments ?? [];
  const edits = (root.typeArguments ?? []).flatMap((node, index): Edit[] => {
    const argument = types[index];
    if (!argument || print(argument) !== node.getText()) return [];
    const spelled = spell(analysis, argument, place, spellings);
    return [{ start: node.getStart(), end: node.end, text: spelled }];
  });
  return applyEdits(PREAMBLE + text, edits).slice(PREAMBLE.length);
}

/** The type by its origin, less the `undefined` or `null` that a default or a test rules out. */
function derivedType(analysis: Analysis, type: ts.Type, origin: ts.Node): string | undefined {
  const text = typeByOrigin(analysis, origin);
  const isNullable = (one: ts.Type): boolean => one.getNonNullableType() !== one;
  const hasDefault = ts.isBindingElement(origin) && origin.initializer !== undefined;
  const wasNullable = hasDefault || isNullable(analysis.checker.getTypeAtLocation(origin));
  return text && wasNullable && !isNullable(type) ? `NonNullable<${text}>` : text;
}

/**
 * A type as seen from `place`. `origin` declares or reads the value, and may give it a name.
 * Only a derived type, such as `Props['user']`, can differ from the type that it stands for.
 */
export function printType(
  analysis: Analysis,
  type: ts.Type,
  place: ts.Node,
  origin: ts.Node | undefined,
  mayDerive: boolean,
  destination: Destination,
): string {
  const { checker } = analysis;
  const resolves = ({ text, names }: ReturnType<typeof readType>): boolean =>
    !text.includes('/node_modules/') && names.every((name) => lookUp(checker, name, place));
  // A function's own value does not exist in another file, not even for `typeof`.
  const namesLocalValue = ({ text }: Spelling): boolean =>
    readType(text).names.some((name) => {
      const reference = referenceAt(checker, name, place);
      return reference?.usage === 'query' && enclosingFunction(reference.declaration);
    });
  const written = origin
    ? writtenTypes(analysis, origin).filter((one) => !namesLocalValue(one))
    : [];
  let printed = readType(spell(analysis, type, place, written));

  const isReadable = (): boolean =>
    resolves(printed) && printed.text.length <= LONGEST_READABLE_TYPE;
  if (origin && !isReadable()) {
    const named = [
      spell(analysis, type, place, [...written, ...aliasesBehind(analysis, origin)]),
      (mayDerive && derivedType(analysis, type, origin)) || printed.text,
    ].map(readType);
    const isBetter = (other: typeof printed): boolean =>
      resolves(other) && (!resolves(printed) || other.text.length < printed.text.length);
    for (const other of named) if (!isReadable() && isBetter(other)) printed = other;
  }

  for (const name of printed.names) {
    const reference = referenceAt(checker, name, place);
    if (reference) destination.provide(reference);
  }
  const edits = printed.imports.map((node) => importEdit(analysis, node, destination));
  return applyEdits(PREAMBLE + printed.text, edits).slice(PREAMBLE.length);
}
