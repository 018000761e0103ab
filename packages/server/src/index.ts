export { createServer } from './server.ts';
export { cron, http, http as api, queue, state, step, stream } from './steps/factories.ts';
export type {
  EnqueueMessage,
  FlowContext,
  Items,
  Logger,
  Page,
  PageOptions,
  State,
  Stream,
  Streams,
  TriggerInfo,
  UpdateOp,
} from './types/context.ts';
export type {
  ApiRequest,
  ApiResponse,
  HttpInput,
  StateTriggerInput,
  StreamTriggerInput,
} from './types/inputs.ts';
export type { Limits, LogOptions, Server, ServerOptions, StepEvent } from './types/server.ts';
export type {
  Handlers,
  StepConfig,
  StepDefinition,
  StreamConfig,
  StreamDefinition,
} from './types/step.ts';
export type { ApiMiddleware, StepTrigger, TriggerCondition } from './types/triggers.ts';
