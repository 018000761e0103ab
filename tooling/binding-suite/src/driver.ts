import type { Binding, Reactive } from './binding.ts';
import type { State, View } from './views.ts';

export interface Mounted {
  text(): string;
  unmount(): void;
}

interface DriverBase {
  /** The binding's module. */
  binding: Binding;
  /** The present value of a hook's result, or of an `input`. Tracked where the framework tracks. */
  read<T>(value: Reactive<T>): T;
}

/** All that a framework supplies to run the suite in a DOM. It renders every view but `after`. */
export interface Driver extends DriverBase {
  /** False leaves out the tests that use `visibleWhile`. */
  canHide: boolean;
  /** Components are set up once and track what they read. True adds the tests of that. */
  tracks?: boolean;
  mount(view: View): Mounted;
  /** Runs a change, then waits until the framework has rendered it and run its effects. */
  act(change: () => Promise<void>): Promise<void>;
  state<T>(initial: T): State<T>;
  /** In a setup: follows a state, in the form that the binding's hooks take changing values. */
  input<T>(state: State<T>): Reactive<T>;
  /** In a setup: runs the effect once, after the component has mounted. */
  onMount(effect: () => void): void;
  /** In a setup: runs an effect that, in a framework that tracks reads, depends on what it reads. */
  trackedEffect(effect: () => void): void;
}

/** Apart from `Driver`, as a framework may need another build of itself on the server. */
export interface ServerDriver extends DriverBase {
  /** The HTML, once every `after` has resolved. */
  render(view: View): Promise<string>;
}
