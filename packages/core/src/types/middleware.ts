import type { MetaCtx } from './context.ts';
import type { TriggerInspectSnapshot } from './records.ts';

export interface FireContext {
  readonly eventName: string;
  readonly payload: unknown;
  readonly cascadeDepth: number;
  readonly parentRunId?: string;
  readonly parentTriggerId?: string;
}

export interface MatchContext {
  readonly triggerId: string;
  readonly eventName: string;
  readonly payload: unknown;
  readonly cascadeDepth: number;
}

export interface SkipContext {
  readonly triggerId: string;
  readonly eventName: string;
  readonly reason: string;
}

export interface ActionContext {
  readonly triggerId: string;
  readonly runId: string;
  readonly actionName: string;
  readonly payload: unknown;
}

export interface CascadeContext {
  readonly parentTriggerId: string;
  readonly parentRunId: string;
  readonly newEventName: string;
  readonly cascadeDepth: number;
  readonly kind: 'overflow' | 'cycle';
}

export interface Middleware {
  readonly name: string;
  /** May stop the event before any trigger sees it. */
  onFire?(context: FireContext): void | { readonly cancel: true; readonly reason: string };
  onBeforeMatch?(context: MatchContext): void;
  onSkip?(context: SkipContext): void;
  onRunStart?(context: MetaCtx & { readonly eventName: string; readonly payload: unknown }): void;
  /** Once for each `onRunStart`. */
  onRunEnd?(record: TriggerInspectSnapshot): void;
  onActionStart?(context: ActionContext): void;
  /** After an async action settles. A failed action gets `onError` instead. */
  onActionEnd?(
    context: ActionContext & { readonly durationMs: number; readonly result?: unknown },
  ): void;
  /** An aborted run called an action. */
  onActionDropped?(context: ActionContext): void;
  /** An action failed. */
  onError?(context: ActionContext & { readonly error: unknown }): void;
  onCascade?(context: CascadeContext): void;
}
