import { expect, it } from 'vitest';
import { describeIssues, validate } from '../src/steps/schemas.ts';

it('gives the path of each field that fails a JSON Schema, which may be frozen', () => {
  const line = { type: 'object', required: ['sku'], properties: { 'a/b é': { type: 'number' } } };
  const schema = Object.freeze({ properties: { lines: { type: 'array', items: line } } });
  expect(validate(schema, { lines: [{ sku: 1 }, { 'a/b é': 'x' }] })).toMatchObject({
    issues: [{ path: 'lines.1.sku' }, { path: 'lines.1.a/b é' }],
  });
});

it('refuses a field name that is not valid Unicode as an issue, not an error', () => {
  const schema = { additionalProperties: { type: 'number' } };
  expect(validate(schema, { '\ud800': 1 })).toMatchObject({
    issues: [{ message: "A field's name is not valid Unicode." }],
  });
});

it('follows the draft that a JSON Schema names', () => {
  const schema = {
    $schema: 'http://json-schema.org/draft-04/schema#',
    minimum: 1,
    exclusiveMinimum: true,
  };
  expect([1, 2].map((n) => validate(schema, n))).toMatchObject([{ ok: false }, { ok: true }]);
});

it("reads a Standard Schema's paths in both forms, and shortens a long list", async () => {
  const issues = Array.from({ length: 12 }, () => ({ message: 'bad', path: [{ key: 'a' }, 0] }));
  const result = await validate(
    { '~standard': { version: 1, vendor: 'test', validate: () => ({ issues }) } },
    1,
  );
  expect(result.ok || describeIssues(result.issues)).toBe(`${'a.0: bad; '.repeat(10)}and 2 more`);
});
