import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { appError } from '../errors.ts';

const RESOLVER = 'console.log(import.meta.resolve(process.argv[1]))';

/**
 * The URL that an `import` in a folder would load. Node resolves only from the calling module, and
 * `require.resolve` misses packages that export for `import` alone, so a process there is asked.
 */
export async function resolvePackage(name: string, cwd: string): Promise<string> {
  const args = ['--input-type=module', '--eval', RESOLVER, '--', name];
  try {
    const { stdout } = await promisify(execFile)(process.execPath, args, { cwd });
    return stdout.trim().split('\n').at(-1)!;
  } catch (cause) {
    throw appError(`Cannot find the package "${name}" from "${cwd}". Install it there.`, { cause });
  }
}
