import type { Subscription } from '../types/store.ts';
import type { Sql } from './database.ts';
import { measureDepths } from './depths.ts';
import type { Subscriptions } from './subscriptions.ts';

/** Warns, once for each retirement, of messages that a step will no longer get or run. */
export class Retirement {
  readonly #sql: Sql;
  readonly #subscriptions: Subscriptions;
  readonly #warn: (message: string) => void;
  #reported = new Set<string>();

  constructor(sql: Sql, subscriptions: Subscriptions, warn: (message: string) => void) {
    this.#sql = sql;
    this.#subscriptions = subscriptions;
    this.#warn = warn;
  }

  async retireForgotten(): Promise<void> {
    for (const forgotten of await this.#subscriptions.retireForgotten()) {
      this.#tell(forgotten, 'No process has run it for seven days.');
    }
    await this.report();
  }

  async report(): Promise<void> {
    const subscriptions = this.#subscriptions;
    if (!subscriptions.hasSubscribed) return;
    await subscriptions.refresh(this.#sql);
    const retired = subscriptions.all().filter(({ key }) => subscriptions.isRetired(key));
    const unreported = retired.filter(({ key }) => !this.#reported.has(key));
    const depths = await measureDepths(this.#sql, unreported);
    this.#reported = new Set(retired.map(({ key }) => key));

    for (const [index, route] of unreported.entries()) {
      const left = depths[index]!.waiting + depths[index]!.active;
      if (subscriptions.isOwn(route.key)) {
        this.#tell(route, 'Another process has replaced it. If this one should stay, restart it.');
      } else if (left > 0) {
        this.#tell(
          route,
          `Its unfinished jobs (${left}) stay stored, and run if it subscribes again.`,
        );
      }
    }
  }

  #tell({ stepName, topic }: Subscription, detail: string): void {
    this.#warn(`Step "${stepName}" no longer subscribes to "${topic}". ${detail}`);
  }
}
