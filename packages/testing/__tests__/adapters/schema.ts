import type { Trigger } from '@triggery/core';

export interface Schema {
  events: { typed: string; switched: 'on' | 'off'; closed: void };
  conditions: { count: number; name: string | undefined; mode: 'on' | 'off' };
}

/** For type tests only: there is no such value. */
export declare const trigger: Trigger<Schema>;
