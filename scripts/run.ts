import { execFileSync } from 'node:child_process';

/** Runs a command with its output shown, and throws if it fails. */
export function run(directory: string, command: string, ...args: string[]): void {
  console.log(`$ ${command} ${args.join(' ')}`);
  // pnpm's shims point NODE_PATH at this checkout, which would hide a missing dependency.
  const env = { ...process.env, NODE_PATH: undefined };
  execFileSync(command, args, { cwd: directory, env, stdio: 'inherit' });
}
