import { STATUS_CODES } from 'node:http';
import type { Schema } from '../types/schema.ts';
import type { Endpoint } from './endpoints.ts';

/** Standard JSON Schema, which zod 4 and ArkType implement. */
interface Convertible {
  readonly jsonSchema?: { input(options: { target: string; libraryOptions: object }): object };
}

/** Hono's `/:name`, which may have a `{pattern}` and may end in `?`. */
const PARAMETER = /\/:([^/{?]+)(?:\{(.+?)\}(?=\??(?:\/|$)))?(\?)?/g;

/** For a schema that cannot describe itself, such as zod 3's. */
const UNDESCRIBED = { description: 'Not shown: this schema gives no JSON Schema of itself.' };

function toJsonSchema(schema: Schema): object {
  if (!('~standard' in schema)) return schema;
  const options = { target: 'draft-2020-12', libraryOptions: { unrepresentable: 'any' } };
  try {
    return (schema['~standard'] as Convertible).jsonSchema?.input(options) ?? UNDESCRIBED;
  } catch {
    return UNDESCRIBED;
  }
}

/** A schema's references to its own parts must now start from the root of the document. */
function jsonContent(schema: Schema, location: readonly string[]): object {
  const pointer = [...location, 'content', 'application/json', 'schema']
    .map((key) => encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1')))
    .join('/');
  const described = toJsonSchema(schema);
  const rebased: unknown = JSON.parse(JSON.stringify(described), (key, value: unknown) => {
    const isLocal = key === '$ref' && typeof value === 'string' && /^#(\/|$)/.test(value);
    return isLocal && !('$id' in described) ? `#/${pointer}${value.slice(1)}` : value;
  });
  return { 'application/json': { schema: rebased } };
}

function responsesOf({ trigger }: Endpoint, location: readonly string[]): object {
  const declared = Object.entries(trigger.responseSchema ?? {}).map(([status, schema]) => [
    status,
    {
      description: STATUS_CODES[status] ?? `Status ${status}`,
      content: jsonContent(schema, [...location, 'responses', status]),
    },
  ]);
  return {
    ...(declared.length === 0 && { default: { description: "The handler's response" } }),
    ...(trigger.bodySchema && { 400: { description: 'The body does not match the schema' } }),
    ...(trigger.condition && { 403: { description: 'The condition is not met' } }),
    ...Object.fromEntries(declared),
  };
}

/** OpenAPI has no optional path parameters, so each one left out makes a path of its own. */
function shorterPaths(path: string): string[] {
  const optional = [...path.matchAll(PARAMETER)].filter((match) => match[3]);
  return optional.map(({ index }) => path.slice(0, index) || '/');
}

function pathParameters(path: string): object[] {
  return [...path.matchAll(PARAMETER)].map(([, name, pattern]) => ({
    name,
    in: 'path',
    required: true,
    schema: { type: 'string', pattern: pattern && `^(?:${pattern})$` },
  }));
}

function operationOf(endpoint: Endpoint, idSuffix: string, location: readonly string[]): object {
  const { step, trigger, triggerIndex, path } = endpoint;
  const { name, description, flows, triggers } = step.config;
  const schema = { type: 'string' };
  return {
    operationId: (triggers.length > 1 ? `${name}.${triggerIndex}` : name) + idSuffix,
    summary: name,
    description,
    tags: flows,
    parameters: [
      ...pathParameters(path),
      ...(trigger.queryParams ?? []).map(({ name, description }) => ({
        name,
        in: 'query',
        description,
        schema,
      })),
    ],
    requestBody: trigger.bodySchema && {
      content: jsonContent(trigger.bodySchema, [...location, 'requestBody']),
    },
    responses: responsesOf(endpoint, location),
  };
}

export function describeApi(endpoints: readonly Endpoint[]): object {
  const paths: Record<string, Record<string, object>> = {};
  function add(endpoint: Endpoint, idSuffix = ''): void {
    const path = endpoint.path.replace(PARAMETER, '/{$1}');
    const method = endpoint.trigger.method.toLowerCase();
    (paths[path] ??= {})[method] ??= operationOf(endpoint, idSuffix, ['paths', path, method]);
  }
  for (const endpoint of endpoints) add(endpoint);
  for (const endpoint of endpoints) {
    shorterPaths(endpoint.path).forEach((path, given) =>
      add({ ...endpoint, path }, `.short${given}`),
    );
  }
  return { openapi: '3.1.0', info: { title: 'Triggery server', version: '1' }, paths };
}
