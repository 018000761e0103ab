import { writeSync } from 'node:fs';
import { PGlite } from '@electric-sql/pglite';

/** The exit status by which PGlite's backend unwinds after an ordinary SQL error. */
const RECOVERABLE_STATUS = 100;
/** Without these, the write-ahead log keeps up to 1 GB of old files for reuse. */
const LOG_SETTINGS = ['-c', 'min_wal_size=32MB', '-c', 'wal_recycle=off'];

function hasDied(error: unknown): boolean {
  const { name, status } = Object(error) as { name?: string; status?: number };
  return name === 'RuntimeError' || (name === 'ExitStatus' && status !== RECOVERABLE_STATUS);
}

/**
 * When its backend dies, as after a failed write, PGlite calls it again for ever and never returns
 * to the event loop (electric-sql/pglite#1058). This ends the process instead.
 */
export class GuardedPGlite extends PGlite {
  static async open(path: string): Promise<PGlite> {
    let reason = '';
    const pglite = new GuardedPGlite(path, {
      startParams: [...PGlite.defaultStartParams, ...LOG_SETTINGS],
      onStderr(line) {
        reason = /(?:PANIC|FATAL): +(.*)/.exec(line)?.[1] ?? reason;
        return false;
      },
    });
    const explain = (error: unknown) =>
      `The embedded store in ${path} has stopped: ${reason || String(error)}. ` +
      'Check that its disk has room and can be written to, then start the server again.';
    await pglite.waitReady.catch((cause: unknown) => {
      throw new Error(explain(cause), { cause });
    });
    pglite.#onDeath((error) => {
      writeSync(process.stderr.fd, `Error: ${explain(error)}\n`);
      process.exit(1);
    });
    return pglite;
  }

  #onDeath(report: (error: unknown) => void): void {
    const backend = this.mod!;
    const step = backend._PostgresMainLoopOnce;
    backend._PostgresMainLoopOnce = () => {
      try {
        step();
      } catch (error) {
        if (hasDied(error)) report(error);
        throw error;
      }
    };
  }
}
