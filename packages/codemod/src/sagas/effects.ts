// What a saga yields, as the codemod understands it.
import type { ts } from 'ts-morph';
import type { Saga } from './saga-finder.ts';

/** A function with its arguments, whether written `call(fn, a)` or `fn(a)`. */
export interface Invocation {
  readonly callee: ts.Expression;
  readonly saga: Saga | undefined;
  /** Its `this`. */
  readonly self?: ts.Expression | undefined;
  /** The arguments are this list's from index `from` on, or else the items of `spread`. */
  readonly list: ts.NodeArray<ts.Expression> | undefined;
  readonly from: number;
  readonly spread?: ts.Expression | undefined;
  /** It is written as a call, which keeps its type arguments and its `?.`. */
  readonly direct?: ts.CallExpression;
}

/** What a `take` or a watcher listens to. */
export type Source =
  | { readonly kind: 'pattern'; readonly node: ts.Expression | undefined }
  | { readonly kind: 'inbox'; readonly node: ts.Expression }
  | { readonly kind: 'channel'; readonly node: ts.Expression; readonly isBuffered: boolean };

export interface Watch {
  readonly kind: 'watch';
  /** `takeEvery`, or one of its siblings. */
  readonly name: string;
  readonly time: ts.Expression | undefined;
  readonly source: Source;
  readonly worker: Invocation;
}

export interface Group {
  readonly kind: 'all' | 'race';
  /** The list or object, and the effects at the places in it that make one. */
  readonly container: ts.Expression;
  readonly branches: ReadonlyMap<ts.Node, Effect>;
}

export interface Call {
  readonly kind: 'call';
  readonly target: Invocation;
  /** With `yield*`, a saga runs as part of its caller. */
  readonly delegates: boolean;
  /** For a plain function. */
  readonly mayWait: boolean;
}

type Plain<Kind extends string> = Kind extends string
  ? { readonly kind: Kind; readonly call: ts.CallExpression }
  : never;

export type Effect =
  | Plain<
      | 'put'
      | 'putResolve'
      | 'select'
      | 'delay'
      | 'join'
      | 'cancel'
      | 'cancelled'
      | 'actionChannel'
      | 'flush'
    >
  | { readonly kind: 'getContext'; readonly call: ts.CallExpression; readonly name: string }
  | {
      readonly kind: 'take';
      readonly call: ts.CallExpression;
      readonly source: Source;
      readonly endsOnClose: boolean;
    }
  | { readonly kind: 'fork' | 'spawn'; readonly target: Invocation }
  | { readonly kind: 'retry'; readonly call: ts.CallExpression; readonly target: Invocation }
  | { readonly kind: 'value'; readonly node: ts.Expression | undefined; readonly mayWait: boolean }
  | { readonly kind: 'promises'; readonly node: ts.Expression }
  | Call
  | Group
  | Watch;

/** An effect and those in its branches. */
export function effectsWithin(effect: Effect): Effect[] {
  return [
    effect,
    ...('branches' in effect ? [...effect.branches.values()].flatMap(effectsWithin) : []),
  ];
}

export function argumentsOf({ list, from }: Invocation): ts.Expression[] {
  return list?.slice(from) ?? [];
}

/** Whether it takes from a channel whose closing would end the saga. */
export function takesFromChannel(effect: Effect): boolean {
  return effectsWithin(effect).some(
    (one) => one.kind === 'take' && one.endsOnClose && one.source.kind === 'channel',
  );
}
