import { ts } from 'ts-morph';
import type { Analysis } from './analysis.ts';
import { nodesIn, refusalAt } from './syntax.ts';

export function refuseCommonJs({ file, source }: Analysis): void {
  const usesImports = file.statements.some(ts.isImportDeclaration);
  const sign = nodesIn(file).find(
    (node) =>
      (ts.isPropertyAccessExpression(node) &&
        /^(module\.exports$|exports\.)/.test(node.getText())) ||
      ts.isImportEqualsDeclaration(node),
  );
  if (/\.c[jt]s$/.test(source.path) || (sign && !usesImports)) {
    throw refusalAt(sign ?? file, 'The file is CommonJS. Convert it to import and export first.');
  }
}
