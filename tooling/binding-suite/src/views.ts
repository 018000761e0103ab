import type { Runtime } from '@triggery/core';

/** A value that a test changes from outside the tree: a signal, a ref or an external store. */
export interface State<T> {
  get(): T;
  set(value: T): void;
}

/** A prop that is fixed, or follows a state. Only drivers that track take a changing id or runtime. */
export type Prop<T> = T | State<T>;

export function valueOf<T>(prop: Prop<T>): T {
  return typeof prop === 'object' && prop && 'get' in prop ? prop.get() : prop;
}

/**
 * A component's body. It calls hooks, and may return the text to show. React runs it on every
 * render, Solid and Vue once; the text function belongs where the framework tracks reads.
 */
export type Setup = () => (() => string) | void;

export interface ScopeProps {
  id: Prop<string>;
  instance?: Prop<string | undefined>;
}

/** A tree as plain data, which a driver turns into its framework's components. */
export type View = { children: View[] } & (
  | { kind: 'component'; setup: Setup }
  | { kind: 'provider'; runtime: Prop<Runtime | undefined> }
  | ({ kind: 'scope' } & ScopeProps)
  | { kind: 'mountedWhile'; state: State<boolean> }
  | { kind: 'visibleWhile'; state: State<boolean> }
  | { kind: 'after'; promise: Promise<unknown> }
);

/** Shows its text, then its children, with no element around them. */
export function component(setup: Setup, ...children: View[]): View {
  return { kind: 'component', setup, children };
}

/** `TriggerRuntimeProvider`. */
export function provider(runtime: Prop<Runtime | undefined>, ...children: View[]): View {
  return { kind: 'provider', runtime, children };
}

/** `TriggerScope`. */
export function scope(props: ScopeProps, ...children: View[]): View {
  return { kind: 'scope', ...props, children };
}

/** Unmounts its children when the state is false. */
export function mountedWhile(state: State<boolean>, ...children: View[]): View {
  return { kind: 'mountedWhile', state, children };
}

/** Keeps its children, hidden, when the state is false: `Activity` or `KeepAlive`. */
export function visibleWhile(state: State<boolean>, ...children: View[]): View {
  return { kind: 'visibleWhile', state, children };
}

/** Holds a server render until the promise resolves, and only then sets its children up. */
export function after(promise: Promise<unknown>, ...children: View[]): View {
  return { kind: 'after', promise, children };
}
