import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { addExtractCommand } from '../extract/command.ts';
import { CodemodError } from '../files/refusal.ts';
import { addListenersCommand } from '../listeners/command.ts';
import { addSagasCommand } from '../sagas/command.ts';

function createProgram(): Command {
  const { version } = createRequire(import.meta.url)('@triggery/codemod/package.json');
  const program = new Command('triggery-codemod')
    .description('Moves existing code into triggers, or changes nothing and says why.')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: () => undefined });

  addExtractCommand(program);
  addListenersCommand(program);
  addSagasCommand(program);
  program
    .command('migrate-to-v010', { hidden: true })
    .allowUnknownOption()
    .allowExcessArguments()
    .action(() => {
      throw new CodemodError(
        'migrate-to-v010 is not shipped: both styles work here, so your code needs no change.',
      );
    });
  return program;
}

export async function runProgram(argv: readonly string[]): Promise<number> {
  const program = createProgram();
  try {
    await program.parseAsync(argv.length > 0 ? argv : ['--help'], { from: 'user' });
    return 0;
  } catch (error) {
    const parserError = error instanceof CommanderError ? error : undefined;
    if (parserError?.exitCode === 0) return 0;
    const message =
      parserError?.code === 'commander.unknownCommand'
        ? `Unknown command: ${program.args[0]}\n\n${program.helpInformation()}`
        : `Error: ${(error as Error).message.replace(/^error: /, '')}\n`;
    process.stderr.write(message);
    return 1;
  }
}
