import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { Plugin } from 'vitepress';

const ID = 'virtual:sandbox-script';

/** The playground's frame has no origin to load files from, so its script is a module's string. */
export function sandboxScript(): Plugin {
  return {
    name: 'sandbox-script',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    async load(id) {
      if (id !== `\0${ID}`) return;
      const { outputFiles } = await build({
        entryPoints: [fileURLToPath(new URL('theme/playground/sandbox/main.ts', import.meta.url))],
        bundle: true,
        minify: true,
        define: { 'process.env.NODE_ENV': '"development"' },
        write: false,
      });
      return `export default ${JSON.stringify(outputFiles[0]!.text)};`;
    },
  };
}
