import { fileURLToPath } from 'node:url';
import { importInstalled } from '../installed.ts';

interface Codemods {
  runCodemodCli(argv: readonly string[]): Promise<number>;
}

/** The codemods are not a dependency, so that no install can look for them in a registry. */
export async function codemod(argv: readonly string[]): Promise<number> {
  const here = fileURLToPath(new URL('.', import.meta.url));
  const codemods = await importInstalled<Codemods>(
    '@triggery/codemod/internal',
    process.cwd(),
    here,
  );
  if (codemods) return codemods.runCodemodCli(argv);
  throw new Error(
    'The codemods are not installed. They are not on the public registry: run `npm run pack` in ' +
      'a clone of Triggery, then `npm install --save-dev <clone>/dist-packages/triggery-codemod-*.tgz`.',
  );
}
