import { RuleTester } from '@typescript-eslint/rule-tester';
import { rules } from '@triggery/eslint-plugin';
import { afterAll, describe, it } from 'vitest';

Object.assign(RuleTester, { afterAll, describe, it });

export const core = "import { createTrigger } from '@triggery/core';\n";

/** A trigger around a handler's body. */
export function inHandler(parameter: string, body: string) {
  return `createTrigger({ id: 'a', events: ['e'], async handler(${parameter}) { ${body} } });`;
}

function positionAtEnd(text: string) {
  const lines = text.split('\n');
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

const unmarked = (code: string) => code.replace(/[«»]/g, '');

/** An invalid case. `«…»` marks where each error is; errors past the last mark share it. */
export function invalid(marked: string, errors: object[], rest: object = {}) {
  const places = [...marked.matchAll(/«[^»]*»/g)].map(({ index, 0: text }) => {
    const end = positionAtEnd(unmarked(marked.slice(0, index + text.length)));
    const start = positionAtEnd(unmarked(marked.slice(0, index)));
    return { ...start, endLine: end.line, endColumn: end.column };
  });
  if (places.length === 0 || places.length > errors.length) throw new Error(`Marks in ${marked}`);
  return {
    code: unmarked(marked),
    errors: errors.map((error, index) => ({ ...(places[index] ?? places.at(-1)), ...error })),
    ...rest,
  };
}

export function testRule(name: keyof typeof rules, cases: { valid: unknown[]; invalid: object[] }) {
  new RuleTester().run(name, rules[name] as never, cases as never);
}
