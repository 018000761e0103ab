// For Triggery's own packages. Not for users: its shape may change in any release.
export { toKebabCase, triggerNames, type TriggerNames } from './stub/names.ts';
export { detectPackagePrefix, type PackagePrefix } from './stub/specifiers.ts';
export { stringLiteral } from './stub/text.ts';
export { renderTriggerStub, type TriggerStub } from './stub/trigger-stub.ts';

/** Runs `triggery-codemod` with the arguments after its name, and gives the exit code. */
export async function runCodemodCli(argv: readonly string[]): Promise<number> {
  // The compiler is slow to load, and the helpers above do not need it.
  const { runProgram } = await import('./cli/program.ts');
  return runProgram(argv);
}
