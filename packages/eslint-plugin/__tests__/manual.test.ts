import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import plugin, { recommended, rules, strict } from '@triggery/eslint-plugin';
import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { describe, expect, test } from 'vitest';
import { manualDirectory, parseSamples } from '../../../scripts/samples.ts';

const names = Object.keys(rules).sort();
const reference = readFileSync(join(manualDirectory, 'api/eslint-plugin.md'), 'utf8');

function faultsIn(code: string, config: Linter.Config) {
  const base = { plugins: { '@triggery': plugin }, languageOptions: { parser: typescript.parser } };
  return new Linter().verify(code, [base, config]).map(({ ruleId, message }) => ruleId ?? message);
}

test.each([
  [join(manualDirectory, 'rules'), '.md'],
  [join(import.meta.dirname, 'rules'), '.test.ts'],
  [join(import.meta.dirname, '../src/rules'), '.ts'],
])('%s has one file per rule', (directory, extension) => {
  expect(readdirSync(directory).sort()).toEqual(names.map((name) => name + extension));
});

describe.each(names)('%s', (name) => {
  const id = `@triggery/${name}`;
  const page = readFileSync(join(manualDirectory, 'rules', `${name}.md`), 'utf8');
  const section = (title: string) =>
    page.split(/^## /m).find((part) => part.startsWith(`${title}\n`));
  const sample = (title: string) => parseSamples(section(title)!)[0].code;
  const options = /The samples use\s+`(.+?)`/.exec(page)?.[1];
  const config: Linter.Config = { rules: { [id]: options ? [2, JSON.parse(options)] : 2 } };

  test('reports the wrong sample', () => {
    expect(new Set(faultsIn(sample('Wrong'), config))).toEqual(new Set([id]));
  });

  test('accepts the right sample, as does `recommended`', () => {
    const both = { rules: { ...recommended.rules, ...config.rules } };
    expect(faultsIn(sample('Right'), both)).toEqual([]);
  });

  test('says when to turn it off', () => {
    expect(section('When to turn it off')).toMatch(/\n\n\w/);
  });

  test('is listed with its level in each preset', () => {
    const row = reference.split('\n').find((line) => line.includes(`(../rules/${name})`))!;
    const levels = [recommended, strict].map((preset) => [preset.rules![id] ?? 'off'].flat()[0]);
    expect(row.split(/\s*\|\s*/).slice(3, 5)).toEqual(levels);
  });
});
