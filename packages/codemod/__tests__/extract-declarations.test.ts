import { describe, expect, test } from 'vitest';
import {
  component,
  createExtractor,
  createLightProject,
  createSandbox,
} from './support/sandbox.ts';

const extract = createExtractor(createSandbox(), createLightProject({ types: [] }));
const inEffect = (body, top) => component(`useEffect(() => { ${body} });`, top);

describe("the source file's helpers", () => {
  test('move with their comments, helpers and imports when only the effect uses them', () => {
    const helpers = `// In pixels.
const WIDTH = 2 * 40; // wide

/** Pads. */
function pad(text: string) {
  return text.padEnd(WIDTH, filler);
}
`;
    const top = `import { filler } from './lib';\n\n${helpers}`;
    const files = { 'lib.ts': "export const filler = '.';" };
    const { source, trigger } = extract(inEffect('pad(id);', top), { files });
    expect(trigger).toContain(`import { filler } from './lib';\n\n${helpers}\nexport const`);
    expect(source).toContain("'./seen.trigger';\n\nexport function Page");
    expect(source).toContain('fireSeen({ id })');
    expect(source).not.toContain('./lib');
  });

  test.each([
    ['an exported one', 'export const helper = () => 1;'],
    ['one that is exported further down', 'const helper = () => 1;\nexport { helper };'],
    ['one that other code uses', 'const helper = () => 1;\nhelper();'],
    ['one that needs a value that stays', 'export const a = 1;\nconst helper = () => a;'],
    ['one that is made by a call', 'const helper = String(Date.now());'],
    ['one that reads a global', 'const helper = globalThis.name;'],
    ['one beside a value that stays', 'const helper = 1, other = 2;\nuse(other);'],
  ])('%s stays, and travels', (_kind, top) => {
    const { source } = extract(inEffect('use(helper);', top));
    expect(source).toContain(top);
    expect(source).toContain('fireSeen({ helper })');
  });
});

describe("the source file's types", () => {
  const page = component(
    'const row: Row = { id };\n  useEffect(() => { use(row); });',
    '/** A row. */\ninterface Row { id: string }',
  );

  test('are exported and imported, not copied', () => {
    const { source, trigger } = extract(page);
    expect(source).toContain('/** A row. */\nexport interface Row');
    expect(trigger).toContain("import type { Row } from './Page';");
    expect(trigger).not.toContain('interface Row');
  });

  test.each(['class Mode { #on = true }', 'enum Mode { On }'])(
    '%s is exported as a type',
    (type) => {
      const top = `${type} // Shared.\nexport const modes: Mode[] = [];`;
      const { source, trigger } = extract(inEffect('use(modes, Mode);', top));
      expect(source).toContain(`${type} // Shared.\nexport type { Mode };\n`);
      expect(trigger).toContain("import type { Mode } from './Page';");
      expect(trigger).toContain('{ modes: Mode[]; Mode: typeof Mode }');
    },
  );

  test('are copied where an index would pass a new export on', () => {
    const files = { 'tsconfig.json': '{ "compilerOptions": { "lib": ["es5"], "types": [] } }' };
    const { source, trigger } = extract(page, {
      files: { ...files, 'index.ts': "export * from './Page';" },
      project: undefined,
    });
    expect(source).not.toContain('export interface');
    expect(trigger).toContain('interface Row');
  });
});

describe('a type keeps its name', () => {
  const store = `declare const store: { dispatch: ((action: { ${'abcdefghijklmnop'
    .split('')
    .map((key) => `${key}: string`)} }) => void) & { thunks: true } };`;
  const files = {
    'store.ts': `${store}\nexport type AppDispatch = typeof store.dispatch;`,
    'hooks.ts': `import type { AppDispatch } from './store';
declare function withTypes<Base>(): <Dispatch extends Base = Base>() => Dispatch;
export const useAppDispatch = withTypes<AppDispatch>();
export declare function useSelector<Value>(select: () => Value): Value;
export declare const selectLong: () => { ${'long'.repeat(20)}: 1 };`,
  };

  test.each([
    ['useAppDispatch()', 'AppDispatch'],
    ['useSelector(selectLong)', 'ReturnType<typeof selectLong>'],
    [
      'useRef<ReturnType<typeof Date.now>>(undefined)',
      'RefObject<ReturnType<typeof Date.now> | undefined>',
    ],
  ])('%s gives %s', (value, type) => {
    const top =
      "import { useRef } from 'react';\nimport { useAppDispatch, useSelector, selectLong } from './hooks';";
    const page = component(`const value = ${value};\n  useEffect(() => { use(value); });`, top);
    expect(extract(page, { files }).trigger).toContain(`{ value: ${type} }`);
  });

  const long = `{ ${'long'.repeat(20)}: 1 }`;
  const withProps = (head, body, guard = '') => `import { useEffect, type FC } from 'react';
import { useAppDispatch } from './hooks';
export interface Props {
  kind: 'a' | 'b';
  shape: ${long} | 'none';
  options?: {
    inner: ${long};
  };
}
export ${head} => {
  const dispatch = useAppDispatch();
  ${guard}
  useEffect(() => { ${body} });
  return null;
};`;

  test.each([
    ['const Page = ({ kind, ...value }: Props)', "Omit<Props, 'kind'>"],
    ['const Page: FC<Props> = ({ kind, shape, ...value })', "Omit<Props, 'kind' | 'shape'>"],
    ['const Page = ({ a, ...value }: Props & { a: 1 })', "Omit<Props & { a: 1 }, 'a'>"],
    ['const Page = ({ options: value }: Props & { a: 1 })', "(Props & { a: 1 })['options']"],
    ['const Page = ({ options: value = make() }: Props)', "NonNullable<Props['options']>"],
  ])('%s gives %s', (head, type) => {
    expect(extract(withProps(head, 'use(value);'), { files }).trigger).toContain(`value: ${type}`);
  });

  test('beside a narrowed value whose own type has to be spelled out', () => {
    const page = withProps(
      'const Page = ({ shape }: Props)',
      `use(dispatch, shape.${'long'.repeat(20)});`,
      "if (shape === 'none') throw new Error();",
    );
    const { trigger } = extract(page, { files });
    expect(trigger).toContain('dispatch: AppDispatch');
    expect(trigger).not.toContain("Props['shape']");
  });
});

test('a symbol that the module makes travels', () => {
  const { trigger } = extract(inEffect('use(OWNER);', 'const OWNER = Symbol();'));
  expect(trigger).toContain('{ OWNER: symbol }');
});

describe('a value that a constant narrows', () => {
  const guarded = (body) =>
    component(
      `const user = find();\n  const ready = !!user;\n  useEffect(() => { if (ready) ${body} });`,
      'declare function find(): { name: string } | undefined;',
    );

  test('travels with its declared type', () => {
    expect(extract(guarded('use(user);')).trigger).toContain('user: { name: string; } | undefined');
  });

  test('is refused, with the test to repeat, if the effect needs the narrowing', () => {
    expect(() => extract(guarded('use(user.name);'))).toThrow(
      '"ready" no longer narrows "user". Test "user" itself inside the effect',
    );
  });
});

test.each(['api.load!()', '(api.load as () => void)()', '(api.load)?.()'])(
  '%s is still called on its object',
  (call) => {
    const page = component(
      `const api = make();\n  useEffect(() => { ${call}; }, [api.load]);`,
      'declare function make(): { load?(): void };',
    );
    expect(extract(page).source).toContain('fireSeen({ api })');
  },
);
