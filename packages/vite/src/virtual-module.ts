/** A module that is generated from the project's files, and again when they come or go. */
export interface VirtualModule {
  /** As users import it. */
  readonly specifier: string;
  /** The folders that hold its files. They may lie outside Vite's root. */
  folders(): string[];
  /** Whether adding or deleting this file changes the generated code. */
  lists(file: string): boolean;
  generate(): string;
}

/** The prefix tells other plugins that no file stands behind the id. */
export function idOf(specifier: string): string {
  return `\0${specifier}`;
}
