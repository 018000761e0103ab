import { Validator, type OutputUnit, type SchemaDraft } from '@cfworker/json-schema';
import type {
  Issue,
  JsonSchema,
  Schema,
  StandardResult,
  StandardSchema,
  Validation,
} from '../types/schema.ts';

const validators = new WeakMap<JsonSchema, Validator>();

const DRAFTS: Record<string, SchemaDraft> = {
  'draft-04': '4',
  'draft-07': '7',
  '2019-09': '2019-09',
};

function isStandardSchema(schema: object): schema is StandardSchema {
  return '~standard' in schema;
}

export function isSchema(value: unknown): value is Schema {
  if (Object(value) !== value) return false;
  // A JSON Schema is plain data; another library's schema would let every value through.
  const isPlain =
    Object.prototype.toString.call(value) === '[object Object]' &&
    !Object.values(value as object).some((field) => typeof field === 'function');
  return isStandardSchema(value as object) || isPlain;
}

function validatorFor(schema: JsonSchema): Validator {
  let validator = validators.get(schema);
  if (!validator) {
    const draft = Object.keys(DRAFTS).find((name) => String(schema.$schema).includes(name));
    // The validator annotates its schema, which may be frozen or shared.
    validator = new Validator(structuredClone(schema), draft ? DRAFTS[draft] : '2020-12', false);
    validators.set(schema, validator);
  }
  return validator;
}

/** These only say that something below them failed. */
const SUMMARIES = new Set(['properties', 'items', 'prefixItems', '$ref', 'allOf']);

function issueOf({ instanceLocation, keyword, error }: OutputUnit): Issue {
  const path = instanceLocation
    .split('/')
    .slice(1)
    .map((segment) => decodeURIComponent(segment).replaceAll('~1', '/').replaceAll('~0', '~'));
  const missing = keyword === 'required' && /"(.*)"/s.exec(error)?.[1];
  return { path: (missing ? [...path, missing] : path).join('.'), message: error };
}

function validateJson(schema: JsonSchema, value: unknown): Validation {
  try {
    const { valid, errors } = validatorFor(schema).validate(value ?? null);
    if (valid) return { ok: true, value };
    const issues = errors.filter(({ keyword }) => !SUMMARIES.has(keyword)).map(issueOf);
    return { ok: false, issues };
  } catch (error) {
    // The validator puts each field's name in a URI, which half a surrogate pair cannot be in.
    if (!(error instanceof URIError)) throw error;
    return { ok: false, issues: [{ path: '', message: "A field's name is not valid Unicode." }] };
  }
}

function fromStandard(result: StandardResult<unknown>): Validation {
  if (!result.issues) return { ok: true, value: result.value };
  const issues = result.issues.map(({ message, path = [] }) => ({
    path: path.map((part) => String(typeof part === 'object' ? part.key : part)).join('.'),
    message,
  }));
  return { ok: false, issues };
}

/** Answers at once, unless the schema is asynchronous. */
export function validate(schema: Schema, value: unknown): Validation | Promise<Validation> {
  if (!isStandardSchema(schema)) return validateJson(schema, value);
  const result = schema['~standard'].validate(value);
  return result instanceof Promise ? result.then(fromStandard) : fromStandard(result);
}

/** A JSON Schema describes the JSON of a value, in which a field that is `undefined` is absent. */
export function asSeenBy(schema: Schema, value: unknown): unknown {
  return isStandardSchema(schema) ? value : JSON.parse(JSON.stringify(value) ?? 'null');
}

export function describeIssues(issues: readonly Issue[]): string {
  const shown = issues
    .slice(0, 10)
    .map(({ path, message }) => (path ? `${path}: ${message}` : message));
  if (issues.length > shown.length) shown.push(`and ${issues.length - shown.length} more`);
  return shown.join('; ');
}
