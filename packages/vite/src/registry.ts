import type { FileSet } from './file-set.ts';
import type { VirtualModule } from './virtual-module.ts';

export const REGISTRY = 'virtual:triggery-registry';

export function createRegistry(files: FileSet): VirtualModule {
  return {
    specifier: REGISTRY,
    folders: files.folders,
    lists: files.has,
    generate() {
      const lines = files.list().map((file) => `import ${JSON.stringify(file)};`);
      if (!lines.length) lines.push('// [triggery] no *.trigger.* files matched');
      return [...lines, 'export {};', ''].join('\n');
    },
  };
}
