// The module names in a built file, found by TypeScript's scanner so that strings and comments stay.
import ts from 'typescript';

function referencesIn(code: string): ts.FileReference[] {
  return ts.preProcessFile(code, true, true).importedFiles;
}

export function specifiersIn(code: string): string[] {
  return referencesIn(code).map(({ fileName }) => fileName);
}

export function replaceSpecifiers(code: string, replace: (specifier: string) => string): string {
  return referencesIn(code).reduceRight((text, { fileName, pos }) => {
    const start = text.indexOf(fileName, pos);
    return text.slice(0, start) + replace(fileName) + text.slice(start + fileName.length);
  }, code);
}
