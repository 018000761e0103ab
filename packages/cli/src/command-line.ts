// Commands are imported when they run: most need the compiler, which is slow to load.
import { relative } from 'node:path';
import { Command, CommanderError, Option } from 'commander';
import type { CheckFlags } from './commands/check.ts';
import { codemod } from './commands/codemod.ts';
import type { CreateFlags } from './commands/create.ts';
import type { GraphFlags } from './commands/graph.ts';
import { graphFormats } from './graph/model.ts';
import { ownVersion } from './own-package.ts';
import { templateNames } from './templates.ts';

function formatOption(formats: readonly string[]): Option {
  return new Option('--format <format>', 'the form of the output')
    .choices(formats)
    .default(formats[0]);
}

function addWritingCommands(program: Command): void {
  program
    .command('create')
    .description('Write a starter app')
    .usage('[options] <dir>')
    .argument('[dir]', 'the folder to write')
    .option('--template <name>', templateNames.join(', '), templateNames[0])
    .option('--from <folder>', "a folder of Triggery's tarballs to depend on")
    .option('--force', 'write into a folder that is not empty')
    .action(async (directory: string = '', flags: CreateFlags) => {
      const { create } = await import('./commands/create.ts');
      await create(directory, flags);
    });

  program
    .command('scaffold')
    .description('Write an empty trigger')
    .usage('trigger [options] <name>')
    .argument('[kind]', 'what to write: trigger')
    .argument('[name]', 'its id, such as new-message')
    .option('--out-dir <folder>', 'where to write it', 'src/triggers')
    .action(async (kind: string | undefined, name: string = '', { outDir }: { outDir: string }) => {
      if (kind !== 'trigger') {
        const cause = kind ? `Cannot scaffold "${kind}"` : 'Missing what to scaffold';
        throw new Error(`${cause}. Run \`triggery scaffold trigger <name>\`.`);
      }
      const { scaffoldTrigger } = await import('./scaffold.ts');
      console.log(`Created ${relative('.', await scaffoldTrigger({ name, outDir }))}`);
    });
}

function addReadingCommands(program: Command, exitWith: (code: number) => void): void {
  program
    .command('check')
    .description('Find events, conditions and actions that are not wired up')
    .argument('[dir]', "the project's folder", '.')
    .option('--strict', 'fail on warnings too')
    .addOption(formatOption(['text', 'json']))
    .action(async (directory: string, flags: CheckFlags) => {
      const { check } = await import('./commands/check.ts');
      exitWith(check(directory, flags));
    });

  program
    .command('graph')
    .description('Show the triggers with their events and conditions')
    .argument('[dir]', "the project's folder", '.')
    .addOption(formatOption(graphFormats))
    .option('--out <file>', 'write to this file')
    .option(
      '--include <glob>',
      'the files to take triggers from; may be repeated',
      (glob: string, earlier: string[] = []) => [...earlier, glob],
    )
    .action(async (directory: string, flags: GraphFlags) => {
      const { graph } = await import('./commands/graph.ts');
      graph(directory, flags);
    });

  program
    .command('lint')
    .description("Run the project's ESLint with the recommended preset")
    .argument('[paths...]', 'files, folders or globs', ['.'])
    .option('--fix', 'apply the fixes')
    .action(async (paths: string[], { fix }: { fix?: boolean }) => {
      const { runLint } = await import('./lint.ts');
      exitWith(await runLint({ paths, fix }));
    });
}

function createProgram(exitWith: (code: number) => void): Command {
  const program = new Command('triggery')
    .description('Starts, checks and draws a project that uses Triggery.')
    .version(ownVersion())
    .exitOverride()
    .configureOutput({ outputError() {} });
  addWritingCommands(program);
  addReadingCommands(program, exitWith);
  // For the help only: its arguments are passed on unparsed.
  program.command('codemod [args...]').description('Run triggery-codemod');
  return program;
}

/** Runs `triggery` with the arguments after its name, and gives the exit code. */
export async function runCommandLine(argv: readonly string[]): Promise<number> {
  let exitCode = 0;
  const program = createProgram((code) => (exitCode = code));
  try {
    if (argv[0] === 'codemod') return await codemod(argv.slice(1));
    await program.parseAsync(argv.length ? argv : ['--help'], { from: 'user' });
    return exitCode;
  } catch (error) {
    const parserError = error instanceof CommanderError ? error : undefined;
    if (parserError?.exitCode === 0) return 0;
    if (parserError?.code === 'commander.unknownCommand') {
      console.error(`Unknown command: ${program.args[0]}\n\n${program.helpInformation()}`);
    } else if (parserError?.code !== 'commander.help') {
      console.error(`Error: ${(error as Error).message.replace(/^error: /, '')}`);
    }
    return 1;
  }
}
