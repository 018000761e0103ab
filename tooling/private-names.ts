// Shortens a package's private property names in a build, as a user's minifier leaves properties alone.
import { existsSync, readFileSync } from 'node:fs';
import { join, normalize, relative, sep } from 'node:path';
import { build, transform } from 'esbuild';
import type { Rolldown } from 'tsdown';
import ts from 'typescript';
import { repoRoot, type Package } from './packages.ts';

const LIST = 'private-names.txt';

function isSourceOf({ directory }: Package, id: string): boolean {
  return normalize(id).startsWith(join(directory, 'src', sep));
}

function refuse({ directory }: Package, names: string[], problem: string): void {
  if (!names.length) return;
  const quoted = names.map((name) => `"${name}"`).join(', ');
  throw new Error(`${relative(repoRoot, join(directory, LIST))} lists ${quoted}, ${problem}`);
}

function memberNames(node: ts.Node): string[] {
  const { name } = ts.isTypeElement(node) || ts.isClassElement(node) ? node : {};
  const names = name && 'text' in name ? [name.text] : [];
  node.forEachChild((child) => void names.push(...memberNames(child)));
  return names;
}

/** The declaration files of the package's entries, and those that they import. */
function declarationsOf(pkg: Package, bundle: Rolldown.OutputBundle): Set<Rolldown.OutputChunk> {
  const all = Object.values(bundle)
    .filter((file) => file.type === 'chunk')
    .filter(({ fileName }) => fileName.endsWith('.d.ts'));
  const found = new Set(
    all.filter((file) => file.isEntry && isSourceOf(pkg, file.facadeModuleId!)),
  );
  if (!found.size) throw new Error('The build has no declarations to check its names in.');
  for (const { imports } of found) {
    for (const file of all) if (imports.includes(file.fileName)) found.add(file);
  }
  return found;
}

/** Gives no plugin for a package that lists no names. */
export function shortenPrivateNames(pkg: Package): Rolldown.Plugin | undefined {
  const listPath = join(pkg.directory, LIST);
  if (!existsSync(listPath)) return;
  const names: string[] = readFileSync(listPath, 'utf8').match(/\S+/g) ?? [];
  const options = {
    // Any other platform would settle `process.env.NODE_ENV`.
    platform: 'neutral',
    format: 'esm',
    target: 'es2022',
    mangleProps: new RegExp(`^(${names.join('|').replaceAll('$', '\\$')})$`),
    mangleQuoted: true,
  } as const;
  let shortNames: Record<string, string | false>;

  return {
    name: 'shorten-private-names',

    // One pass over the whole package, so that every file agrees. esbuild gives the most
    // used names the shortest ones, and avoids those of the properties that it leaves alone.
    async buildStart() {
      const { mangleCache } = await build({
        ...options,
        entryPoints: pkg.entries.map(({ source }) => source),
        bundle: true,
        packages: 'external',
        splitting: true,
        outdir: 'unwritten',
        write: false,
        mangleCache: {},
      });
      shortNames = mangleCache;
      refuse(
        pkg,
        names.filter((name) => !Object.hasOwn(shortNames, name)),
        'which its source does not use as a property. Take it off the list.',
      );
    },

    async transform(code, id) {
      if (!isSourceOf(pkg, id) || id.endsWith('.d.ts')) return;
      const result = await transform(code, { ...options, loader: 'ts', mangleCache: shortNames });
      return { code: result.code, moduleType: 'js' };
    },

    generateBundle(_, bundle) {
      for (const { fileName, code } of declarationsOf(pkg, bundle)) {
        const members = memberNames(ts.createSourceFile(fileName, code, ts.ScriptTarget.Latest));
        refuse(
          pkg,
          names.filter((name) => members.includes(name)),
          `which ${fileName} declares as a member, so code outside the package may use it. ` +
            'Take it off the list, or give the private property another name.',
        );
      }
    },
  };
}
