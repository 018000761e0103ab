// Commands are imported when they run, so that the help does not wait for a database driver.
import { createRequire } from 'node:module';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import type { CopyFlags } from './copy.ts';
import type { ListFlags, SettleFlags } from './dead-letters.ts';
import { errorMessage } from '../error-message.ts';
import type { ServeFlags } from './serve.ts';
import { withDataFlag, withStoreFlags } from './store-flags.ts';

function wholeNumber(least: number, most = 2 ** 31 - 2): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

/** Up to about the longest delay that a timer takes. */
const seconds = wholeNumber(0, 2_000_000);

function addOrigins(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',').map((origin) => origin.trim())];
}

function addServingCommand(program: Command, name: 'dev' | 'start', description: string): void {
  const command = program
    .command(name)
    .description(description)
    .argument('[dir]', 'the folder of *.step.{ts,js} and *.stream.{ts,js} files', 'steps')
    .option(
      '--port <port>',
      'the port to listen on; 0 takes a free one',
      wholeNumber(0, 65535),
      3111,
    )
    .option('--host <host>', 'the address to listen on (default: loopback)')
    .option('--middleware <file>', 'a module that exports `middleware`, such as for tracing')
    .option('--openapi', 'serve /openapi.json, as dev always does')
    .option('--cors <origins>', 'the origins whose pages may call it, or *', addOrigins)
    .option(
      '--keep-alive-timeout <seconds>',
      'how long a connection may idle (default: 65)',
      seconds,
    )
    .option('--shutdown-timeout <seconds>', 'how long a stop waits for runs', seconds);
  withStoreFlags(command)
    .addOption(
      new Option('--log-level <level>', 'the least that is logged')
        .choices(['debug', 'info', 'warn', 'error', 'silent'])
        .default('info'),
    )
    .optionsGroup('Limits:')
    .option('--max-body-bytes <bytes>', 'the size of a body, message or value', wholeNumber(1))
    .option('--max-bytes-in-hand <bytes>', 'the bodies, or jobs, held at once', wholeNumber(1))
    .option('--max-depth <levels>', 'how deeply JSON may nest', wholeNumber(1))
    .option('--max-open-streams <count>', 'the streams open at once', wholeNumber(1))
    .option('--max-subscriber-lag-bytes <bytes>', 'how far a subscriber may lag', wholeNumber(1))
    .action(async (directory: string, flags: ServeFlags) => {
      const { serve } = await import('./serve.ts');
      await serve(directory, flags, name === 'dev');
    });
}

function addDeadLetterCommands(program: Command): void {
  const group = program.command('dead-letters').description('Manage the messages that failed');

  withStoreFlags(group.command('list'))
    .description('Show the dead letters, each with its error')
    .option('--limit <count>', 'how many to show', wholeNumber(1), 100)
    .option('--json', 'print them as JSON')
    .action(async (flags: ListFlags) => {
      const { listDeadLetters } = await import('./dead-letters.ts');
      await listDeadLetters(flags);
    });

  const descriptions = { retry: 'Queue dead letters again', drop: 'Delete dead letters for good' };
  for (const action of ['retry', 'drop'] as const) {
    withStoreFlags(group.command(action))
      .description(descriptions[action])
      .argument('[ids...]', 'their ids, as `list` shows them')
      .option('--all', 'every dead letter')
      .action(async (ids: string[], flags: SettleFlags) => {
        const { settleDeadLetters } = await import('./dead-letters.ts');
        await settleDeadLetters(action, ids, flags);
      });
  }
}

function addCopyCommand(program: Command): void {
  withDataFlag(program.command('copy'))
    .description('Copy the embedded store to PostgreSQL')
    .requiredOption('--to <url>', 'a database that no server has used')
    .action(async (flags: CopyFlags) => {
      const { copy } = await import('./copy.ts');
      await copy(flags);
    });
}

function createProgram(): Command {
  const manifest = createRequire(import.meta.url)('@triggery/server/package.json');
  const program = new Command('triggery-server')
    .description('Runs steps: triggers whose events outlive the process.')
    .version((manifest as { version: string }).version)
    .exitOverride()
    .configureOutput({ outputError() {} });
  addServingCommand(program, 'dev', 'Run the steps, reload them as they change, serve the console');
  addServingCommand(program, 'start', 'Run the steps');
  addDeadLetterCommands(program);
  addCopyCommand(program);
  return program;
}

/** Runs `triggery-server` with the arguments after its name, and gives the exit code. */
export async function runCommandLine(argv: readonly string[]): Promise<number> {
  try {
    await createProgram().parseAsync(argv.length ? argv : ['--help'], { from: 'user' });
    return 0;
  } catch (error) {
    if (!(error instanceof CommanderError)) console.error(`Error: ${errorMessage(error)}`);
    else if (error.exitCode === 0) return 0;
    else if (error.code !== 'commander.help')
      console.error(error.message.replace(/^error/, 'Error'));
    return 1;
  }
}
