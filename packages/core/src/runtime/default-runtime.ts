import type { Runtime } from '../types/runtime.ts';
import { createRuntime, placeOf } from './runtime.ts';

export let defaultRuntime: Runtime | undefined;

/** The runtime that module-level triggers start in. Made on first use, and anew once disposed. */
export function getDefaultRuntime(): Runtime {
  if (!defaultRuntime || placeOf(defaultRuntime).engine.disposed) defaultRuntime = createRuntime();
  placeOf(defaultRuntime).engine.takesModuleLevel = true;
  return defaultRuntime;
}

export function setDefaultRuntime(runtime: Runtime): void {
  defaultRuntime = runtime;
}
