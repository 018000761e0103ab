// For Triggery's own packages. Not for users: its shape may change in any release.
export { triggerNames } from './stub/names.ts';
export { detectPackagePrefix } from './stub/specifiers.ts';
export { renderTriggerStub } from './stub/trigger-stub.ts';

/** Runs `triggery-codemod` with the arguments after its name, and gives the exit code. */
export async function runCodemodCli(argv: readonly string[]): Promise<number> {
  // The compiler is slow to load, and the helpers above do not need it.
  const { runProgram } = await import('./cli/program.ts');
  return runProgram(argv);
}
