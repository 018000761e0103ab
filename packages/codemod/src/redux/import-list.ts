import { importLine, type Style } from '../stub/text.ts';

const LONGEST_LINE = 100;

interface Imported {
  readonly name: string;
  isType: boolean;
}

export function isRelative(specifier: string): boolean {
  return specifier.startsWith('.');
}

/** Puts each name of a long import on a line of its own. */
export function wrapImport(line: string, { eol, indent }: Style): string {
  if (line.length <= LONGEST_LINE) return line;
  return line.replace(/\{ (.*?, .*?) \}/, (_, names: string) =>
    ['{', ...names.split(', ').map((name) => `${indent}${name},`), '}'].join(eol),
  );
}

/** Joins the lines that import names from one module. */
export function mergeImports(lines: readonly string[]): string[] {
  const merged = new Map<string, string>();
  for (const line of lines) {
    const [, opening, names, closing] =
      /^(import (?:type )?\{ )(.*)( \} from .*)$/.exec(line) ?? [];
    const key = names ? opening! + closing! : line;
    const earlier = names && merged.get(key);
    merged.set(key, earlier ? `${earlier.slice(0, -closing!.length)}, ${names}${closing}` : line);
  }
  return [...merged.values()];
}

/** The named imports that a new file needs, beyond those that it repeats from its source. */
export class ImportList {
  /** By specifier, then by local name. */
  readonly #modules = new Map<string, Map<string, Imported>>();

  /** Returns the local name. */
  add(specifier: string, name: string, { as = name, isType = false } = {}): string {
    const names = this.#modules.get(specifier) ?? new Map<string, Imported>();
    this.#modules.set(specifier, names);
    names.set(as, { name, isType: isType && (names.get(as)?.isType ?? true) });
    return as;
  }

  lines(style: Style, isListed: (specifier: string) => boolean = () => true): string[] {
    return [...this.#modules]
      .filter(([specifier]) => isListed(specifier))
      .sort(([a], [b]) => Number(isRelative(a)) - Number(isRelative(b)) || a.localeCompare(b, 'en'))
      .map(([specifier, names]) => {
        const typesOnly = [...names.values()].every(({ isType }) => isType);
        const sorted = [...names].sort(
          ([a, one], [b, other]) =>
            Number(one.isType) - Number(other.isType) || a.localeCompare(b, 'en'),
        );
        const list = sorted.map(([local, { name, isType }]) => {
          const binding = local === name ? name : `${name} as ${local}`;
          return isType && !typesOnly ? `type ${binding}` : binding;
        });
        return importLine(`${typesOnly ? 'type ' : ''}{ ${list.join(', ')} }`, specifier, style);
      });
  }
}
