import type { Definitions, Step } from '../types/engine.ts';
import type { StepDefinition, StreamConfig, StreamDefinition } from '../types/step.ts';
import { checkTrigger } from './check-trigger.ts';
import { fromFlatForm } from './flat-form.ts';
import { routePathOf } from './route-path.ts';
import * as is from './rules.ts';

export interface CheckedDefinitions {
  readonly steps: readonly Step[];
  readonly streamConfigs: ReadonlyMap<string, StreamConfig>;
  readonly warnings: readonly string[];
}

const labelledTopic = is.shape(
  { topic: is.name },
  { label: is.anything, conditional: is.anything },
);

const topic: is.Rule = (value, field, ignored) =>
  (is.isRecord(value) ? labelledTopic : is.name)(value, field, ignored);

const stepConfig = is.shape(
  { name: is.name, triggers: is.array },
  { description: is.text, enqueues: is.listOf(topic), flows: is.listOf(is.text), atomic: is.flag },
);

/** The default is what every stream gets. */
const baseConfig: is.Rule = (value, field, ignored) => {
  const { storageType = 'default' } = Object(value) as { storageType?: unknown };
  if (storageType !== 'default') ignored?.push(field);
};

const streamConfig = is.shape(
  { name: is.name },
  { schema: is.schema, canSubscribe: is.callable, baseConfig },
);

function labelOf(kind: string, config: unknown, file: string | undefined): string {
  const name = is.isRecord(config) && typeof config.name === 'string' ? ` "${config.name}"` : '';
  return `${kind}${name}${file ? ` in ${file}` : ''}`;
}

/** Runs a check, and puts the culprit's name on what it throws and on the fields it ignores. */
function blaming<Result>(
  label: string,
  warnings: string[],
  check: (ignored: string[]) => Result,
): Result {
  const ignored: string[] = [];
  try {
    const result = check(ignored);
    if (ignored.length > 0)
      warnings.push(`${label} sets what has no effect: ${ignored.join(', ')}.`);
    return result;
  } catch (cause) {
    throw new Error(`[triggery] ${label}: ${(cause as Error).message}.`, { cause });
  }
}

/** Notes who has each name or route, and refuses a second owner. */
function claim(owners: Map<string, string>, key: string, what: string, label: string): void {
  const owner = owners.get(key);
  if (owner) throw new Error(`duplicate ${what}, which ${owner} has already. Change one of them`);
  owners.set(key, label);
}

/** Paths that differ only in their parameters' names or a trailing slash are one route. */
function routeKey(method: string, path: string): string {
  return `${method} ${routePathOf(path).replace(/\/:[^/]+/g, '/:')}`;
}

function checkSteps(definitions: readonly StepDefinition[], warnings: string[]): Step[] {
  const names = new Map<string, string>();
  const routes = new Map<string, string>();
  return definitions.map((definition) => {
    const { file, ...given } = { ...definition };
    const label = labelOf('Step', given.config, file);
    return blaming(label, warnings, (ignored) => {
      const { config, handler } = fromFlatForm(given);
      stepConfig(config, 'config', ignored);
      // A step with no triggers never runs. It stands in the flow graph for work done elsewhere.
      if (config.triggers.length > 0) is.callable(handler, 'handler');
      claim(names, config.name, 'step name', label);
      const triggers = config.triggers.map((trigger, index) =>
        checkTrigger(trigger, `config.triggers[${index}]`, ignored),
      );
      for (const trigger of triggers) {
        if (trigger.type !== 'http') continue;
        const { method, path } = trigger;
        claim(routes, routeKey(method, path), `route ${method} ${path}`, label);
      }
      return { config: { ...config, triggers }, handler: handler as Step['handler'], file };
    });
  });
}

function checkStreams(
  definitions: readonly StreamDefinition[],
  warnings: string[],
): Map<string, StreamConfig> {
  const names = new Map<string, string>();
  const configs = new Map<string, StreamConfig>();
  for (const definition of definitions) {
    const isModule = is.isRecord(definition) && ('config' in definition || 'file' in definition);
    const { config, file } = (isModule ? definition : { config: definition }) as {
      config: StreamConfig;
      file?: string;
    };
    const label = labelOf('Stream', config, file);
    blaming(label, warnings, (ignored) => {
      streamConfig(config, 'config', ignored);
      claim(names, config.name, 'stream name', label);
    });
    configs.set(config.name, config);
  }
  return configs;
}

/** Throws at the first fault, naming the step or stream, its file and the field. */
export function checkDefinitions({ steps, streams = [] }: Definitions): CheckedDefinitions {
  const warnings: string[] = [];
  blaming('createServer', warnings, () => {
    is.array(steps, 'steps');
    is.array(streams, 'streams');
  });
  return {
    steps: checkSteps(steps, warnings),
    streamConfigs: checkStreams(streams, warnings),
    warnings,
  };
}
