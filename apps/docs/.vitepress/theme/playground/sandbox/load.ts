// Runs the reader's script as a module.
import * as core from '@triggery/core';
import * as flow from '@triggery/core/flow';
import type { Scenario } from '@triggery/testing';
import { LOOP_GUARD } from '../messages.ts';

const FILE = 'playground.js';
const LONGEST_TURN_MS = 1000;

export interface Exports {
  readonly default?: Scenario;
  readonly payloads?: Record<string, readonly unknown[]>;
}

const modules = new Map<string, unknown>([
  ['@triggery/core', core],
  ['@triggery/core/flow', flow],
]);

function require(name: string): unknown {
  if (modules.has(name)) return modules.get(name);
  throw new Error(`"${name}" is not here. Import from ${[...modules.keys()].join(' or ')}.`);
}

let loopingSince: number | undefined;

/** A message is handled only once the thread has been free. Unlike a timer, it is never held back. */
const { port1, port2 } = new MessageChannel();
port1.onmessage = () => (loopingSince = undefined);

function checkLoop(): void {
  if (loopingSince === undefined) port2.postMessage((loopingSince = performance.now()));
  if (performance.now() - loopingSince < LONGEST_TURN_MS) return;
  throw new Error('This loop held the thread for a second, and was stopped.');
}

/** With the line of the reader's code that it came from, if it has one. */
export function describe(error: unknown, line?: number): string {
  const { stack = '', message = String(error) } = Object(error) as Partial<Error>;
  const at = stack.split(`${FILE}:`)[1]?.match(/^\d+/)?.[0] ?? line;
  // Chromium starts a syntax error's message with the call that added the script.
  const problem = `${message}`.replace("Failed to execute 'append' on 'Element': ", '');
  return at ? `Line ${at}: ${problem}` : problem;
}

/** Nothing if the script has a syntax error, which the window's `error` event reports with its line. */
export function load(script: string): Exports | undefined {
  const exports = {};
  let body: ((...parameters: unknown[]) => void) | undefined;
  Object.assign(globalThis, {
    [LOOP_GUARD]: checkLoop,
    define: (given: typeof body) => (body = given),
  });
  const element = document.createElement('script');
  element.text = `define((require, exports) => {${script}\n})\n//# sourceURL=${FILE}`;
  document.head.append(element);
  body?.(require, exports);
  return body && exports;
}
