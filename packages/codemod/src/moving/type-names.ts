// The compiler forgets what a type was called, and spells it out. The code still has the name.
import { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import { importOf, isImportBinding, specifierOf } from '../analysis/references.ts';
import { hasModifier, nodesIn, rootDeclarationOf } from '../analysis/syntax.ts';
import { parse } from '../files/read-source.ts';
import { stringLiteral } from '../stub/text.ts';
import { specifierFor } from './move.ts';

/** A way to write a type in the source file. */
export interface Spelling {
  readonly type: ts.Type;
  readonly text: string;
}

/** A type as the compiler writes it at `place`, in full and with the file's quotes. */
export function compilerText({ checker, source }: Analysis, type: ts.Type, place: ts.Node): string {
  const { NoTruncation, UseSingleQuotesForStringLiteralType } = ts.TypeFormatFlags;
  const quotes = source.style.quote === "'" ? UseSingleQuotesForStringLiteralType : 0;
  return checker.typeToString(type, place, NoTruncation | quotes);
}

function declarationOf({ checker }: Analysis, name: ts.Node): ts.Declaration | undefined {
  const symbol = checker.getSymbolAtLocation(name);
  const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
  return (isAlias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations?.[0];
}

function initializerOf(origin: ts.Node): ts.Expression | undefined {
  const variable = rootDeclarationOf(origin);
  return ts.isVariableDeclaration(variable) ? variable.initializer : undefined;
}

/** The annotations and type arguments that the source file gives a value. */
export function writtenTypes(analysis: Analysis, origin: ts.Node): Spelling[] {
  const { checker, file } = analysis;
  const value = initializerOf(origin);
  const key = ts.isBindingElement(origin) && (origin.propertyName ?? origin.name).getText();
  const member = key && checker.getTypeAtLocation(origin.parent).getProperty(key);
  const declaration = member ? member.valueDeclaration : origin;
  const isAnnotated =
    declaration &&
    (ts.isVariableDeclaration(declaration) ||
      ts.isParameter(declaration) ||
      ts.isPropertySignature(declaration));
  const nodes = [
    ...((isAnnotated && declaration.type && [declaration.type]) || []),
    ...((value && ts.isCallExpression(value) && value.typeArguments) || []),
  ];
  return nodes
    .filter((node) => node.getSourceFile() === file && !/[\r\n]/.test(node.getText()))
    .map((node) => ({ type: checker.getTypeFromTypeNode(node), text: node.getText() }));
}

/** How the source file can reach an exported type that another file names. */
function exportedType(analysis: Analysis, name: ts.Identifier): string | undefined {
  const declaration = declarationOf(analysis, name);
  if (!declaration || !ts.isTypeAliasDeclaration(declaration)) return undefined;
  const home = declaration.getSourceFile();
  if (home === analysis.file) return declaration.name.text;
  if (home.isDeclarationFile || !hasModifier(declaration, ts.ModifierFlags.Export))
    return undefined;

  // The project's alias for the module is better than a path that climbs folders.
  const binding = analysis.checker.getSymbolAtLocation(name)?.declarations?.find(isImportBinding);
  const used = binding && name.text === declaration.name.text && specifierOf(importOf(binding));
  const specifier = used && !used.startsWith('.') ? used : specifierFor(analysis, home.fileName);
  return `import(${stringLiteral(specifier)}).${declaration.name.text}`;
}

/** The aliases in the definition of the function that gave a value, as in `withTypes<Dispatch>()`. */
export function aliasesBehind(analysis: Analysis, origin: ts.Node): Spelling[] {
  const value = initializerOf(origin);
  const callee = value && ts.isCallExpression(value) && declarationOf(analysis, value.expression);
  if (!callee || callee.getSourceFile().isDeclarationFile) return [];
  return nodesIn(callee)
    .filter(ts.isTypeReferenceNode)
    .flatMap((node) => {
      const { typeName, typeArguments } = node;
      const text = ts.isIdentifier(typeName) && !typeArguments && exportedType(analysis, typeName);
      return text ? { type: analysis.checker.getTypeFromTypeNode(node), text } : [];
    });
}

function isImportable(analysis: Analysis, name: ts.Node): boolean {
  const declaration = analysis.checker.getSymbolAtLocation(name)?.declarations?.[0];
  if (!ts.isIdentifier(name) || !declaration) return false;
  return isImportBinding(declaration) || hasModifier(declaration, ts.ModifierFlags.Export);
}

/** `ReturnType<typeof select>`, for a call that gives what its callee or an argument returns. */
function resultOf(analysis: Analysis, call: ts.CallExpression): string | undefined {
  const { checker } = analysis;
  const giver = [call.expression, ...call.arguments].find((node) => {
    if (!isImportable(analysis, node)) return false;
    // `ReturnType` reads the last signature, with each type parameter at its constraint.
    const returned = checker.getTypeAtLocation(node).getCallSignatures().at(-1)?.getReturnType();
    const erased = returned?.isTypeParameter() ? returned.getConstraint() : returned;
    return erased === checker.getTypeAtLocation(call);
  });
  return giver && `ReturnType<typeof ${giver.getText()}>`;
}

function indexed(whole: string, index: string | number): string {
  const [alias] = parse('indexed.ts', `type Whole = ${whole}`).statements;
  const { type } = alias as ts.TypeAliasDeclaration;
  const isLoose = ts.isIntersectionTypeNode(type) || ts.isUnionTypeNode(type);
  return `${isLoose ? `(${whole})` : whole}[${index}]`;
}

/** `Omit<Props, 'kind'>`, for the `rest` in `{ kind, ...rest }`. */
function restOf(analysis: Analysis, pattern: ts.ObjectBindingPattern): string | undefined {
  const whole = typeByOrigin(analysis, pattern.parent);
  const keys = pattern.elements.slice(0, -1).map(({ propertyName, name }) => propertyName ?? name);
  if (!whole || !keys.every((key) => ts.isIdentifier(key) || ts.isStringLiteral(key))) {
    return undefined;
  }
  const taken = keys.map(({ text }) => stringLiteral(text, analysis.source.style));
  return taken.length > 0 ? `Omit<${whole}, ${taken.join(' | ')}>` : whole;
}

/** The name of a parameter's type that comes from its context, as with `FC<Props>`. */
function contextualName(analysis: Analysis, parameter: ts.Node): string | undefined {
  const text = compilerText(analysis, analysis.checker.getTypeAtLocation(parameter), parameter);
  return text.includes('{') ? undefined : text;
}

/** `ReturnType<typeof useStore>['user']` or `Props['user']`: a type told by where its value is from. */
export function typeByOrigin(analysis: Analysis, origin: ts.Node): string | undefined {
  const memberOf = (whole: ts.Node | undefined, key: string | number): string | undefined => {
    const text = whole && typeByOrigin(analysis, whole);
    const index = typeof key === 'number' ? key : stringLiteral(key, analysis.source.style);
    return text && indexed(text, index);
  };
  if (ts.isBindingElement(origin)) {
    const { parent, propertyName, name } = origin;
    const isTuple = ts.isArrayBindingPattern(parent);
    if (origin.dotDotDotToken) return isTuple ? undefined : restOf(analysis, parent);
    const key = isTuple ? parent.elements.indexOf(origin) : (propertyName ?? name).getText();
    return memberOf(parent.parent, key);
  }
  if (ts.isPropertyAccessExpression(origin) && !ts.isOptionalChain(origin)) {
    return memberOf(origin.expression, origin.name.text);
  }
  if (ts.isIdentifier(origin)) {
    const declaration = analysis.checker.getSymbolAtLocation(origin)?.valueDeclaration;
    const isEarlier =
      declaration?.getSourceFile() === analysis.file && declaration.end <= origin.pos;
    return isEarlier ? typeByOrigin(analysis, declaration) : undefined;
  }
  const isNamed = ts.isVariableDeclaration(origin) || ts.isFunctionDeclaration(origin);
  if (isNamed && origin.name && isImportable(analysis, origin.name)) {
    return `typeof ${origin.name.getText()}`;
  }
  if (ts.isCallExpression(origin)) return resultOf(analysis, origin);
  if (!ts.isVariableDeclaration(origin) && !ts.isParameter(origin)) return undefined;
  const { type, initializer } = origin;
  if (type) {
    const hasName = ts.isTypeReferenceNode(type) || ts.isIntersectionTypeNode(type);
    return hasName ? type.getText() : undefined;
  }
  if (initializer) return typeByOrigin(analysis, initializer);
  return ts.isParameter(origin) ? contextualName(analysis, origin) : undefined;
}
