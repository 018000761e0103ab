import type { ts } from 'ts-morph';
import type { Writer } from './writer.ts';

/** An effect's new form. */
export interface Step {
  /** It gives a promise if the effect waits. */
  readonly code: string;
  /** Makes the saga's result of the awaited value. */
  readonly finish?: (value: string) => string;
}

/** How a step's result is used: not at all, as it comes, or as a type that the code declares. */
export type Use = 'discarded' | 'kept' | ts.TypeNode;

/** A task ends only with its forks, and its abort ends the wait for it. */
export function inOwnTask(writer: Writer, task: string, use: Use): Step {
  const code = `${writer.module.flow('all')}(${writer.context()}, [${task}])`;
  return use === 'discarded' ? { code } : { code, finish: (value) => `(${value})[0]` };
}

export function finished({ code, finish }: Step): string {
  return finish ? finish(code) : code;
}
