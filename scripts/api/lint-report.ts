// The part of the ESLint plugin's report that gives its rules, their options and its configs.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Linter, Rule } from 'eslint';
import { format } from 'prettier';
import type { Package } from '../../tooling/packages.ts';

interface Plugin {
  rules: Record<string, Rule.RuleModule & { defaultOptions?: unknown[] }>;
  configs: Record<string, Linter.Config>;
}

function withoutProse(key: string, value: unknown): unknown {
  return key === 'description' && typeof value === 'string' ? undefined : value;
}

async function section(title: string, facts: object): Promise<string> {
  const json = JSON.stringify(facts, withoutProse);
  return `## ${title}\n\n${await format(json, { parser: 'json', printWidth: 100 })}\n`;
}

export async function reportLintPlugin({ directory }: Package): Promise<string> {
  const built = pathToFileURL(join(directory, 'dist/index.js')).href;
  const { rules, configs } = ((await import(built)) as { default: Plugin }).default;
  const sections = [
    ...Object.keys(rules)
      .sort()
      .map((name) => {
        const { meta = {}, defaultOptions = meta.defaultOptions } = rules[name]!;
        const { type, fixable, hasSuggestions, schema } = meta;
        return section(`Rule ${name}`, { type, fixable, hasSuggestions, schema, defaultOptions });
      }),
    ...Object.entries(configs).map(([name, config]) =>
      section(`Config ${name}`, { ...config, plugins: Object.keys(config.plugins ?? {}) }),
    ),
  ];
  return (await Promise.all(sections)).join('');
}
