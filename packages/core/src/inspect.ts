export {
  explain,
  formatExplanation,
  type ExplainOptions,
  type Explanation,
} from './inspection/explain.ts';
export {
  createInspector,
  createInspectorFactory,
  createNoopInspector,
} from './inspection/inspector.ts';
export type {
  InspectorFactory,
  InspectorImpl,
  InspectorOption,
  TriggerInspectSnapshot,
} from './types/records.ts';
