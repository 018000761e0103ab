import { ts } from 'ts-morph';
import { parse } from '../files/read-source.ts';
import { stringLiteral } from '../stub/text.ts';
import type { Analysis } from '../analysis/analysis.ts';
import { applyEdits, type Edit } from './edits.ts';
import { rebase, type Move } from './move.ts';
import {
  isImportBinding,
  isLookup,
  lookUp,
  referenceAt,
  type Reference,
} from '../analysis/references.ts';
import { nodesIn } from '../analysis/syntax.ts';

interface Destination {
  readonly move: Move;
  provide(reference: Reference): void;
  /** Imports a type under its own name, unless that is taken. */
  importType(name: string, specifier: string): boolean;
}

const PREAMBLE = 'type Printed = ';
const LONGEST_READABLE_TYPE = 240;

/** `ReturnType<typeof useStore>['user']`, for a value taken from an imported function. */
function typeByOrigin(analysis: Analysis, declaration: ts.Node): string | undefined {
  if (ts.isBindingElement(declaration) && !declaration.dotDotDotToken) {
    const { parent, propertyName, name } = declaration;
    const whole = typeByOrigin(analysis, parent.parent);
    const key = ts.isArrayBindingPattern(parent)
      ? parent.elements.indexOf(declaration)
      : stringLiteral((propertyName ?? name).getText(), analysis.source.style);
    return whole && `${whole}[${key}]`;
  }
  const value = ts.isVariableDeclaration(declaration) && declaration.initializer;
  if (!value || !ts.isCallExpression(value) || !ts.isIdentifier(value.expression)) return undefined;
  const callee = referenceAt(analysis.checker, value.expression);
  if (!callee || !isImportBinding(callee.declaration)) return undefined;
  // Only one plain signature makes the function's return type that of this call.
  const [signature, overload] = analysis.checker.getTypeAtLocation(callee.node).getCallSignatures();
  if (overload || signature?.typeParameters) return undefined;
  return `ReturnType<typeof ${callee.node.text}>`;
}

function readType(text: string) {
  const nodes = nodesIn(parse('printed.ts', PREAMBLE + text));
  const ownNames = nodes.filter(ts.isTypeParameterDeclaration).map(({ name }) => name.text);
  return {
    text,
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

/** A type as seen from `place`. `origin` declares the value, in case its type has no name there. */
export function printType(
  analysis: Analysis,
  type: ts.Type,
  place: ts.Node,
  origin: ts.Declaration | undefined,
  destination: Destination,
): string {
  const { checker, source } = analysis;
  const { NoTruncation, UseSingleQuotesForStringLiteralType } = ts.TypeFormatFlags;
  const quotes = source.style.quote === "'" ? UseSingleQuotesForStringLiteralType : 0;
  let printed = readType(checker.typeToString(type, place, NoTruncation | quotes));

  const isUsable =
    printed.text.length <= LONGEST_READABLE_TYPE &&
    !printed.text.includes('/node_modules/') &&
    printed.names.every((name) => lookUp(checker, name, place));
  const derived = !isUsable && origin && typeByOrigin(analysis, origin);
  if (derived) printed = readType(derived);

  for (const name of printed.names) {
    const reference = referenceAt(checker, name, place);
    if (reference) destination.provide(reference);
  }
  const edits = printed.imports.map((node) => importEdit(analysis, node, destination));
  return applyEdits(PREAMBLE + printed.text, edits).slice(PREAMBLE.length);
}
