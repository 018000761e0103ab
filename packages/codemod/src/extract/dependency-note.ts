import { ts } from 'ts-morph';
import type { EffectFunction } from './effects.ts';

const DEPENDENCY_NOTE = /\/\/\s*eslint-disable-next-line\b.*exhaustive-deps.*(?=\s*\}$)/;

/** A comment that ends the body but is about the dependency list, and so stays with it. */
export function dependencyNote({ body }: EffectFunction): string | undefined {
  return ts.isBlock(body) ? DEPENDENCY_NOTE.exec(body.getText())?.[0] : undefined;
}

export function withoutDependencyNote(bodyText: string): string {
  return bodyText.replace(DEPENDENCY_NOTE, '');
}
