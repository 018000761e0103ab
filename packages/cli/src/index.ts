export { createProject, type CreateProjectOptions, type CreateProjectResult } from './create.ts';
export { buildTriggerGraph, type GraphOptions } from './graph/build.ts';
export type { GraphFormat, TriggerNode } from './graph/model.ts';
export { renderGraph } from './graph/render.ts';
export { runLint, type LintOptions } from './lint.ts';
export { scaffoldTrigger, type ScaffoldTriggerOptions } from './scaffold.ts';
export { isKnownTemplate, type TemplateName } from './templates.ts';
