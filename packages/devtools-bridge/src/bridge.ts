import type { Runtime, RuntimeGraph, TriggerInspectSnapshot } from '@triggery/core';
import { toPlainRecord } from './plain-data.ts';

export const DEVTOOLS_GLOBAL_KEY = '__triggery_devtools__';
export const DEVTOOLS_SOURCE = 'triggery-devtools';

export interface DevtoolsBridgeOptions {
  /** The global that exposes the runtime. Default `DEVTOOLS_GLOBAL_KEY`. */
  readonly globalKey?: string;
  /** The `source` of every message. Default `DEVTOOLS_SOURCE`. */
  readonly source?: string;
}

type MessageBody =
  | {
      readonly type: 'triggery:hello';
      readonly graph: RuntimeGraph;
      /** Newest first. */
      readonly buffer: readonly TriggerInspectSnapshot[];
    }
  | { readonly type: 'triggery:snapshot'; readonly snapshot: TriggerInspectSnapshot }
  | { readonly type: 'triggery:bye' };

export type DevtoolsMessage = MessageBody & {
  readonly source: string;
  readonly runtimeId: string;
  /** Epoch ms. */
  readonly at: number;
};

/** A file or a sandboxed frame has no origin that can be named; `/` means the sender's own. */
function ownOrigin(): string {
  const origin = window.origin ?? window.location?.origin;
  return /^https?:/.test(origin) ? origin : '/';
}

/** Posts the runtime's graph and records to this page's window. Returns a function that stops. */
export function installDevtoolsBridge(
  runtime: Runtime,
  { globalKey = DEVTOOLS_GLOBAL_KEY, source = DEVTOOLS_SOURCE }: DevtoolsBridgeOptions = {},
): () => void {
  // React Native has a `window` that takes no messages.
  if (typeof window === 'undefined' || !window.postMessage) return () => {};

  const runtimeId = runtime.id;
  const post = (body: MessageBody): void => {
    const message: DevtoolsMessage = { source, runtimeId, at: Date.now(), ...body };
    window.postMessage(message, ownOrigin());
  };

  const globals = globalThis as Record<string, unknown>;
  const handle = { runtime, runtimeId, source, version: 1 };
  globals[globalKey] = handle;
  post({
    type: 'triggery:hello',
    graph: runtime.graph(),
    buffer: runtime.getInspectorBuffer().map(toPlainRecord),
  });
  const stream = runtime.subscribe((record) =>
    post({ type: 'triggery:snapshot', snapshot: toPlainRecord(record) }),
  );

  let installed = true;
  return () => {
    if (!installed) return;
    installed = false;
    stream.unregister();
    // A later bridge may have taken the key.
    if (globals[globalKey] === handle) delete globals[globalKey];
    post({ type: 'triggery:bye' });
  };
}
