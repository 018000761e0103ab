/** A module that is generated from the project's files, and again when they come or go. */
export interface VirtualModule {
  /** As users import it. */
  readonly specifier: string;
  /** The folders to watch for its files. They may lie outside Vite's root. */
  folders(): string[];
  /** Whether adding or deleting this file changes the generated code. */
  lists(file: string): boolean;
  /** Whether editing this file does. */
  reads?(file: string): boolean;
  /** Whether only a new page can take a new version. */
  readonly reloadsPage?: boolean;
  /** `isHot` for a browser under `vite dev`. */
  generate(isHot: boolean): string;
}

/** The prefix tells other plugins that no file stands behind the id. */
export function idOf(specifier: string): string {
  return `\0${specifier}`;
}

export function isProjectFile(id: string): boolean {
  return !id.startsWith('\0') && !id.includes('/node_modules/');
}

/** An expression that gives a function which refers to no value outside itself. */
export function sourceOf(standalone: (...args: never[]) => unknown): string {
  // A loader that compiles this package with esbuild's `keepNames`, as tsx does, adds `__name` calls.
  return `((__name) => ${standalone})((named) => named)`;
}
