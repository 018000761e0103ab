import { sep } from 'node:path';
import { createTwoFilesPatch } from 'diff';
import { shortPath } from './refusal.ts';
import type { FileChange } from './write-files.ts';

/** A unified diff that `patch -p0` applies from the working directory. */
export function unifiedDiff(changes: readonly FileChange[]): string {
  return changes
    .map(({ path, before, after }) => {
      const name = shortPath(path).replaceAll(sep, '/');
      const oldName = before === undefined ? '/dev/null' : name;
      const patch = createTwoFilesPatch(oldName, name, before ?? '', after);
      return patch.slice(patch.search(/^--- /m));
    })
    .join('');
}
