import { ESLintUtils, type JSONSchema } from '@typescript-eslint/utils';

export const createRule = ESLintUtils.RuleCreator.withoutDocs;

/** The schema of one options object whose values are all counts. */
export function countsSchema(...names: string[]): JSONSchema.JSONSchema4[] {
  const count: JSONSchema.JSONSchema4 = { type: 'integer', minimum: 1 };
  const properties = Object.fromEntries(names.map((name) => [name, count]));
  return [{ type: 'object', properties, additionalProperties: false }];
}
