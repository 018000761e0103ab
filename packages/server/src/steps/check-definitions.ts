import type { Definitions, Step } from '../types/engine.ts';
import type { StepDefinition, StreamConfig, StreamDefinition } from '../types/step.ts';
import { checkTrigger } from './check-trigger.ts';
import { routePathOf } from './route-path.ts';
import * as is from './rules.ts';

export interface CheckedDefinitions {
  readonly steps: readonly Step[];
  readonly streamConfigs: ReadonlyMap<string, StreamConfig>;
}

const topic: is.Rule = (value, field) =>
  (is.isRecord(value) ? is.shape({ topic: is.name }) : is.name)(value, field);

const stepConfig = is.shape(
  { name: is.name, triggers: is.array },
  { description: is.text, enqueues: is.listOf(topic), flows: is.listOf(is.text), atomic: is.flag },
);

const streamConfig = is.shape({ name: is.name }, { schema: is.schema, canSubscribe: is.callable });

function labelOf(kind: string, config: unknown, file: string | undefined): string {
  const name = is.isRecord(config) && typeof config.name === 'string' ? ` "${config.name}"` : '';
  return `${kind}${name}${file ? ` in ${file}` : ''}`;
}

/** Runs a check, and puts the culprit's name on what it throws. */
function blaming<Result>(label: string, check: () => Result): Result {
  try {
    return check();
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

function checkSteps(definitions: readonly StepDefinition[]): Step[] {
  const names = new Map<string, string>();
  const routes = new Map<string, string>();
  return definitions.map((definition) => {
    const { config, handler, file } = { ...definition };
    const label = labelOf('Step', config, file);
    return blaming(label, () => {
      stepConfig(config, 'config');
      // A step with no triggers never runs. It stands in the flow graph for work done elsewhere.
      if (config.triggers.length > 0) is.callable(handler, 'handler');
      claim(names, config.name, 'step name', label);
      const triggers = config.triggers.map((trigger, index) =>
        checkTrigger(trigger, `config.triggers[${index}]`),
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

function checkStreams(definitions: readonly StreamDefinition[]): Map<string, StreamConfig> {
  const names = new Map<string, string>();
  const configs = new Map<string, StreamConfig>();
  for (const definition of definitions) {
    const isModule = is.isRecord(definition) && ('config' in definition || 'file' in definition);
    const { config, file } = (isModule ? definition : { config: definition }) as {
      config: StreamConfig;
      file?: string;
    };
    const label = labelOf('Stream', config, file);
    blaming(label, () => {
      streamConfig(config, 'config');
      claim(names, config.name, 'stream name', label);
    });
    configs.set(config.name, config);
  }
  return configs;
}

/** Throws at the first fault, naming the step or stream, its file and the field. */
export function checkDefinitions({ steps, streams = [] }: Definitions): CheckedDefinitions {
  blaming('createServer', () => {
    is.array(steps, 'steps');
    is.array(streams, 'streams');
  });
  return { steps: checkSteps(steps), streamConfigs: checkStreams(streams) };
}
