import { dirname, extname, join, resolve } from 'node:path';
import { ts } from 'ts-morph';
import { detectPackagePrefix, relativeSpecifier, type PackagePrefix } from '../stub/specifiers.ts';
import { stringLiteral, type Style } from '../stub/text.ts';
import type { Analysis } from '../analysis/analysis.ts';
import { applyEdits, type Edit } from './edits.ts';
import { specifierOf } from '../analysis/references.ts';
import { nodesIn, refusalAt } from '../analysis/syntax.ts';

/** Where code comes from and goes to, and how the two files name each other. */
export interface Move {
  readonly fromFolder: string;
  readonly toFolder: string;
  readonly triggerPath: string;
  /** Both as the source file would write them. */
  readonly triggerSpecifier: string;
  readonly sourceSpecifier: string;
  readonly prefix: PackagePrefix;
  readonly style: Style;
}

function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

/** Imports a file with or without an extension, as the source file's other imports do. */
export function specifierFor({ file, source, compiler }: Analysis, target: string): string {
  const extension = extname(target);
  const stem = relativeSpecifier(
    dirname(source.path),
    target.slice(0, target.length - extension.length),
  );
  const compiled = extension.includes('m') ? '.mjs' : '.js';
  const others = file.statements.filter(ts.isImportDeclaration).map(specifierOf).filter(isRelative);
  const uses = (pattern: RegExp): boolean => others.some((other) => pattern.test(other));

  if (source.language === 'js')
    return uses(/\.m?jsx?$/) || compiled === '.mjs' ? stem + extension : stem;
  if (uses(/\.m?tsx?$/)) return stem + extension;
  const isNodeModule =
    file.impliedNodeFormat === ts.ModuleKind.ESNext &&
    compiler.options.moduleResolution !== ts.ModuleResolutionKind.Bundler;
  return uses(/\.m?jsx?$/) || isNodeModule || compiled === '.mjs' ? stem + compiled : stem;
}

function prefixOf({ file, source }: Analysis): PackagePrefix {
  const specifiers = file.statements.filter(ts.isImportDeclaration).map(specifierOf);
  const used = specifiers.map((specifier) => /^@?triggery\//.exec(specifier)?.[0]).find(Boolean);
  return (used as PackagePrefix | undefined) ?? detectPackagePrefix(dirname(source.path));
}

export function planMove(
  analysis: Analysis,
  fileStem: string,
  toFolder: string,
  hasJsx: boolean,
): Move {
  const { path, language, style } = analysis.source;
  const plain = extname(path).startsWith('.m') ? `m${language}` : language;
  const triggerPath = join(toFolder, `${fileStem}.${hasJsx ? `${language}x` : plain}`);
  return {
    fromFolder: dirname(path),
    toFolder,
    triggerPath,
    triggerSpecifier: specifierFor(analysis, triggerPath),
    sourceSpecifier: specifierFor(analysis, path),
    prefix: prefixOf(analysis),
    style,
  };
}

/** A specifier of the source file, as the trigger file must write it. */
export function rebase(specifier: string, { fromFolder, toFolder }: Move): string {
  if (!isRelative(specifier) || fromFolder === toFolder) return specifier;
  const rebased = relativeSpecifier(toFolder, resolve(fromFolder, specifier));
  // `.` and `..` name a folder's index, which a file called like the folder would hide.
  return /(^|\/)\.{0,2}$/.test(specifier) ? rebased.replace(/\/?$/, '/') : rebased;
}

function loadedPath(node: ts.Node): ts.Node | undefined {
  if (ts.isImportTypeNode(node)) return (node.argument as ts.LiteralTypeNode).literal;
  const loads = ts.isCallExpression(node) && /^(import|require)$/.test(node.expression.getText());
  return loads ? node.arguments[0] : undefined;
}

/** The edits to the source text that correct the paths in a node's `import()` and `require()`. */
export function pathCorrections(root: ts.Node, move: Move): Edit[] {
  if (move.fromFolder === move.toFolder) return [];
  return nodesIn(root).flatMap((node): Edit[] => {
    const path = loadedPath(node);
    if (!path) return [];
    if (!ts.isStringLiteralLike(path)) {
      const fix = 'Leave out --out-dir, so that the trigger lies beside the file.';
      throw refusalAt(path, `A computed import path cannot be corrected. ${fix}`);
    }
    const text = stringLiteral(rebase(path.text, move), move.style);
    return [{ start: path.getStart(), end: path.end, text }];
  });
}

/** A node's text, with the paths in its `import()` and `require()` corrected. */
export function movedText(root: ts.Node, move: Move): string {
  const upToEnd = root.getSourceFile().text.slice(0, root.end);
  return applyEdits(upToEnd, pathCorrections(root, move)).slice(root.getStart());
}
