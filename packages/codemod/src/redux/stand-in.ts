import type { PackagePrefix } from '../stub/specifiers.ts';

/** Enough of our types to check generated code before Triggery is installed. */
export function standInFor(prefix: PackagePrefix): string {
  return `
declare module '${prefix}core' {
  export function retry<V>(ctx: unknown, task: () => V, options: object): Promise<Awaited<V>>;
}
declare module '${prefix}redux/source' {
  type Pattern<S, A> = string | (CallableFunction & { type: string }) | ((action: A, state: S, original: S) => boolean | number | string | null | undefined);
  type Patterns<S, A> = Pattern<S, A> | readonly Pattern<S, A>[];
  type Guarded<P, A> = P extends (action: infer G, ...rest: never[]) => unknown
    ? P extends ((action: G, ...rest: never[]) => action is infer T extends G) ? (T extends { type: string } ? T : A & T) : A
    : A;
  type Matched<P, A> = P extends readonly (infer I)[] ? Matched<I, A>
    : P extends string ? A & { type: P }
    : P extends { type: string } & ((...all: never) => infer R) ? R : Guarded<P, A>;
  interface Dispatch<S> {
    <R>(thunk: (dispatch: Dispatch<S>, getState: () => S, extra: never) => R): R;
    <G extends { type: string }>(action: G): G;
  }
  interface Ctx<S, A, D, H> {
    action: H;
    event: { payload: H };
    getState: () => S;
    getOriginalState: () => S;
    dispatch: D;
    signal: typeof globalThis extends { AbortSignal: { prototype: infer T } } ? T : any;
    sleep(ms: number): Promise<void>;
    read(name: string): unknown;
    fire(name: string, payload: unknown): void;
    onAbort(callback: () => unknown): () => void;
    take<const P extends Patterns<S, A>>(patterns: P, options?: { timeout?: number }): Promise<Matched<P, A>>;
  }
  interface Make<S, A, D> {
    (config: { id: never }): never;
    <const P extends Patterns<S, A>>(config: {
      on: P;
      when?(ctx: Ctx<S, A, D, Matched<P, A>>): unknown;
      handler(ctx: Ctx<S, A, D, Matched<P, A>>): unknown;
      [field: string]: unknown;
    }): { id: string };
    <Ports>(): Make<S, A, D>;
  }
  export interface ReduxBinding<S, A, D = Dispatch<S>> { trigger: Make<S, A, D> }
  export type ReduxCtx<B, Ports = unknown> = B extends ReduxBinding<infer S, infer A, infer D> ? Ctx<S, A, D, { type: string }> : never;
  export function bindRedux<S = unknown, A = { type: string; [field: string]: unknown }, D = Dispatch<S>>(): ReduxBinding<S, A, D>;
}
declare module '${prefix}core/flow' {
  type Task<C> = (ctx: C) => unknown;
  type Value<T> = T extends (ctx: never) => infer V ? Awaited<V> : never;
  export interface FlowContext { signal: any; sleep(ms: number): Promise<void> }
  export interface Fork<V> { join(ctx?: FlowContext): Promise<V>; cancel(): void }
  export function fork<C, V>(ctx: C, task: (ctx: C) => V, options?: object): Fork<Awaited<V>>;
  export function all<C, const T extends readonly Task<C>[] | Record<string, Task<C>>>(ctx: C, tasks: T): Promise<{ -readonly [K in keyof T]: Value<T[K]> }>;
  export function race<C, T extends Record<string, Task<C>>>(ctx: C, tasks: T): Promise<{ [K in keyof T]: { name: \`\${K & (string | number)}\`; value: Value<T[K]> } }[keyof T]>;
  export function cleanUp<C>(ctx: C, task: Task<C>, options?: object): () => void;
  export interface Inbox<E> { take(ctx: FlowContext): Promise<E>; drain(): E[]; close(): void }
  export function listen(ctx: unknown, patterns: unknown): Inbox<{ payload: any }>;
}`;
}
