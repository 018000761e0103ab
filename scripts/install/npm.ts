import { join } from 'node:path';
import { run } from '../run.ts';

export const installFlags: string[] = ['--no-audit', '--no-fund', '--prefer-offline'];

export function install(project: string, ...sources: string[]): void {
  run(project, 'npm', 'install', ...installFlags, '--loglevel=error', ...sources);
}

export function binOf(project: string, executable: string): string {
  return join(project, 'node_modules/.bin', executable);
}
