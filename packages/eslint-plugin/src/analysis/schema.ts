import type { TSESTree } from '@typescript-eslint/utils';
import { variableOf, type Source } from './origins.ts';
import { keyOf } from './syntax.ts';

const neverNullish = new Set([
  'TSArrayType',
  'TSBigIntKeyword',
  'TSBooleanKeyword',
  'TSFunctionType',
  'TSInterfaceDeclaration',
  'TSLiteralType',
  'TSNumberKeyword',
  'TSObjectKeyword',
  'TSStringKeyword',
  'TSTupleType',
  'TSTypeLiteral',
  'TSTypeOperator',
]);
const builtInObjects = /^((Readonly)?(Array|Map|Set)|Date|Promise|Record)$/;

/** Follows a type's name to its declaration in this file, if it has exactly one. */
function declarationOf(source: Source, type: TSESTree.Node, seen = new Set()): TSESTree.Node {
  if (type.type !== 'TSTypeReference' || type.typeName.type !== 'Identifier') return type;
  const [definition, ...merged] = variableOf(source, type.typeName.name, type)?.defs ?? [];
  if (!definition || merged.length > 0 || seen.has(type)) return type;
  const { node } = definition;
  if (node.type !== 'TSTypeAliasDeclaration') return node;
  return declarationOf(source, node.typeAnnotation, seen.add(type));
}

function memberType(source: Source, type: TSESTree.Node, name: string): TSESTree.Node | undefined {
  const declaration = declarationOf(source, type);
  let members: TSESTree.TypeElement[] = [];
  if (declaration.type === 'TSTypeLiteral') members = declaration.members;
  if (declaration.type === 'TSInterfaceDeclaration') members = declaration.body.body;
  const member = members
    .filter((element) => element.type === 'TSPropertySignature')
    .find((property) => keyOf(property) === name && !property.optional);
  return member?.typeAnnotation?.typeAnnotation;
}

/** The name of a type that the file neither declares nor imports. */
export function unboundTypeName(source: Source, type: TSESTree.Node): string | undefined {
  if (type.type !== 'TSTypeReference' || type.typeName.type !== 'Identifier') return;
  const { name } = type.typeName;
  return variableOf(source, name, type)?.defs.length ? undefined : name;
}

function excludesNullish(source: Source, type: TSESTree.Node, seen = new Set()): boolean {
  const declaration = declarationOf(source, type);
  if (declaration.type !== 'TSUnionType') {
    const builtIn = unboundTypeName(source, declaration) ?? '';
    return neverNullish.has(declaration.type) || builtInObjects.test(builtIn);
  }
  if (seen.has(declaration)) return false;
  seen.add(declaration);
  return declaration.types.every((member) => excludesNullish(source, member, seen));
}

/** Whether this file shows that a condition's type has no `null` or `undefined` in it. */
export function isNeverNullish(source: Source, schema: TSESTree.Node, name: string): boolean {
  const conditions = memberType(source, schema, 'conditions');
  const type = conditions && memberType(source, conditions, name);
  return type !== undefined && excludesNullish(source, type);
}
