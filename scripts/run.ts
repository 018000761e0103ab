import { execFile, execFileSync } from 'node:child_process';
import { promisify } from 'node:util';

export const childEnv: NodeJS.ProcessEnv = {
  ...process.env,
  // pnpm's shims point NODE_PATH at this checkout, which would hide a missing dependency.
  NODE_PATH: undefined,
  EXPO_NO_TELEMETRY: '1',
  EXPO_OFFLINE: '1',
  NEXT_TELEMETRY_DISABLED: '1',
};

/** A command that hangs must fail its check. */
const timeout = 10 * 60_000;

/** Runs a command with its output shown, and throws if it fails. */
export function run(directory: string, command: string, ...args: string[]): void {
  console.log(`$ ${command} ${args.join(' ')}`);
  execFileSync(command, args, { cwd: directory, env: childEnv, timeout, stdio: 'inherit' });
}

/** Gives a command's output. Several may run at once, so it is shown only if the command fails. */
export async function outputOf(cwd: string, command: string, ...args: string[]): Promise<string> {
  return (await promisify(execFile)(command, args, { cwd, env: childEnv, timeout })).stdout;
}
