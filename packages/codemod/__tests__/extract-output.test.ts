import { join } from 'node:path';
import { extractTrigger } from '@triggery/codemod';
import { Project, ts } from 'ts-morph';
import { afterEach, describe, expect, test } from 'vitest';
import {
  component,
  createExtractor,
  createLightProject,
  createSandbox,
  forgetFiles,
  read,
  snapshot,
} from './support/sandbox.ts';

const sandbox = createSandbox();
const project = createLightProject();
afterEach(() => forgetFiles(project));
const extract = createExtractor(sandbox, project);
const usesId = 'useEffect(() => { id.trim(); }, [id]);';

describe('the base API', () => {
  test('an effect that captures nothing gives the stub with a void event', () => {
    const result = extract(
      component('useEffect(() => {\n    if (Date.now()) {\n      Math.random();\n    }\n  }, []);'),
      { name: 'NewMessage' },
    );
    expect(result.triggerFilePath).toBe(join(result.folder, 'new-message.trigger.ts'));
    expect(result.originalEffectBody).toBe('if (Date.now()) {\n  Math.random();\n}');
    expect(read(result.triggerFilePath)).toBe(`import { createTrigger } from '@triggery/core';

export const newMessageTrigger = createTrigger<{
  events: { 'new-message': void };
  conditions: Record<string, never>;
  actions: Record<string, never>;
}>({
  id: 'new-message',
  events: ['new-message'],
  required: [],
  schedule: 'sync',
  concurrency: 'take-every',
  handler() {
    // TODO: turn values that this reads into conditions, and what it does into actions.
    if (Date.now()) {
      Math.random();
    }
  },
});
`);
    expect(result.source).toBe(`import { useEffect } from 'react';
import { useEvent } from '@triggery/react';
import { newMessageTrigger } from './new-message.trigger';

export function Page({ id }: { id: string }) {
  const fireNewMessage = useEvent(newMessageTrigger, 'new-message');
  useEffect(() => fireNewMessage(), [fireNewMessage]);
  return null;
}
`);
  });

  test('an expression body becomes a return statement, below its comment', () => {
    const { originalEffectBody } = extract(component('useEffect(() => /* why */ track(id));'));
    expect(originalEffectBody).toBe('/* why */\nreturn track(id);');
  });

  test('an effect outside any function gives a trigger and leaves the source', () => {
    const source = 'useEffect(() => { track(); });\n';
    expect(extract(source)).toMatchObject({ sourceUpdated: false, source });
  });

  test('a dry run gives the same result and writes nothing', () => {
    const folder = sandbox.write({ 'Page.tsx': component(usesId) });
    const options = { file: join(folder, 'Page.tsx'), name: 'seen', project };
    const before = snapshot(folder);
    const dry = extractTrigger({ ...options, dryRun: true });
    expect(snapshot(folder)).toEqual(before);
    expect(extractTrigger(options)).toEqual(dry);
  });

  test('a project in memory is read, unsaved edits included, and written', () => {
    const compilerOptions = { lib: ['lib.es5.d.ts'] };
    const memory = new Project({ useInMemoryFileSystem: true, compilerOptions });
    const page = memory.createSourceFile('/src/Page.tsx', component(usesId));
    const result = extractTrigger({
      file: 'src/Page.tsx',
      name: 'seen',
      outDir: 'out',
      project: memory,
    });
    expect(page.getFullText()).toContain('fireSeen({ id })');
    expect(memory.getFileSystem().readFileSync('/out/seen.trigger.ts')).toBe(
      result.triggerFileContent,
    );
    expect(() => extractTrigger({ file: 'src/Page.tsx', name: 'seen', project: memory })).toThrow(
      'already',
    );
  });
});

describe('choosing the effect', () => {
  const two = component(
    'useEffect(() => { first(); });\n  useEffect(() => {\n    second();\n  });',
  );

  test.each([5, 6, 7])('line %i picks the effect that spans it', (line) => {
    expect(extract(two, { line }).originalEffectBody).toBe('second();');
  });

  test('running twice never wraps twice, and another name takes the next effect', () => {
    const { folder } = extract(two);
    const again = (options) =>
      extractTrigger({ file: join(folder, 'Page.tsx'), project, ...options });
    const once = snapshot(folder);
    expect(() => again({ name: 'seen', force: true })).toThrow('already uses "seenTrigger"');
    expect(() => again({ name: 'other', line: 7 })).toThrow('already extracted');
    expect(snapshot(folder)).toEqual(once);

    expect(again({ name: 'next' }).originalEffectBody).toBe('second();');
    expect(read(folder, 'Page.tsx').match(/@triggery\/react/g)).toHaveLength(1);
    expect(() => again({ name: 'third' })).toThrow('already extracted');
  });

  test.each([
    ["import React from 'react';\nconst { useEffect: run } = React;", 'run'],
    ["import { useEffect } from './hooks';", 'useEffect'],
    ['declare function useEffect(effect: () => void): void;', 'useEffect'],
  ])('finds the hook after %s', (top, hook) => {
    const files = { 'hooks.ts': "export { useEffect } from 'react';" };
    const source = `${top}\nexport function usePage() {\n  ${hook}(((() => { track(); })));\n}\n`;
    expect(extract(source, { files }).originalEffectBody).toBe('track();');
  });
});

describe('imports', () => {
  const files = { 'lib.ts': 'export const a = 1, b = 2, c = 3; export default 4;' };

  test.each([
    ['{ a, b, c }', 'b', 'a, c', '{ a, c }', '{ b }'],
    ['{ a, b, c }', 'b, c', 'a', '{ a }', '{ b, c }'],
    ['{\n  a,\n  b as x, // kept\n  c,\n}', 'a, c', 'x', '{\n  b as x, // kept\n}', '{ a, c }'],
    ['d, { a }', 'd', 'a', '{ a }', 'd'],
    ['d, { a }', 'a', 'd', 'd', '{ a }'],
    ['d, * as all', 'd', 'all', '* as all', 'd'],
    ['{ a, b }', 'a, b', 'a', '{ a }', '{ a, b }'],
  ])('%j with %s in the effect', (clause, moved, kept, inSource, inTrigger) => {
    const top = `import ${clause} from './lib';\nexport const kept = [${kept}];`;
    const source = component(`useEffect(() => { Array.of<unknown>(${moved}); });`, top);
    const result = extract(source, { files, outDir: 'deep/er' });
    expect(result.source).toContain(`import ${inSource} from './lib';\n`);
    expect(result.source).toContain("from './deep/er/seen.trigger';");
    expect(result.trigger).toContain(`import ${inTrigger} from '../../lib';\n`);
  });

  test.each([
    ['{\n  // A.\n  a,\n  b, // B.\n  c // C.\n}', '{\n  b // B.\n}', '// A.\n// C.\n'],
    ['{\n  a, // A.\n  c, // C.\n  b, // B.\n}', '{\n  b, // B.\n}', '// A.\n// C.\n'],
    ['{\n  b, a, // Both.\n  c,\n}', '{\n  b,\n}', '// Both.\n'],
  ])('the comments in %j go with their names', (clause, inSource, inTrigger) => {
    const top = `import ${clause} from './lib';\nexport const kept = b;`;
    const result = extract(component('useEffect(() => { use(a, c); });', top), { files });
    expect(result.source).toContain(`import ${inSource} from './lib';\n`);
    expect(result.trigger).toContain(`${inTrigger}import { a, c } from './lib';\n`);
  });

  test('one that moves takes its comments along, but not the heading of its group', () => {
    const moved = "// Why.\nimport { a } from './lib'; // So.\n";
    const kept = "import { c } from './lib';\nexport const kept = c;";
    const top = `${moved}\n// Numbers\nimport { b } from './lib';\n${kept}`;
    const { source, trigger } = extract(component('useEffect(() => { use(a, b); });', top), {
      files,
    });
    expect(trigger).toContain(`${moved}import { b } from './lib';\n`);
    expect(source).not.toMatch(/Why|So/);
    expect(source).toContain('// Numbers\n');
  });

  test.each([
    ['moves', "import d from 'untyped';", [false, true]],
    ['both files need', "import d from 'untyped';\nuse(d);", [true, true]],
    ['lacks a name that stays', "import d, { lost } from './lib';\nuse(lost);", [true, false]],
  ])('@ts-expect-error above one that %s ends up where its error is', (_kind, top, expected) => {
    const page = component('useEffect(() => { use(d); });', `// @ts-expect-error\n${top}`);
    const { source, trigger } = extract(page, { files });
    const hasIt = (text) => text.includes('// @ts-expect-error\nimport');
    expect([source, trigger].map(hasIt)).toEqual(expected);
  });

  test('one that the file exports again stays', () => {
    const top = "import { a } from './lib';\nexport { a };";
    expect(
      extract(component('useEffect(() => { a.toFixed(); });', top), { files }).source,
    ).toContain('import { a }');
  });

  test('attributes and a folder index are kept', () => {
    const top = "import data from './data.json' with { type: 'json' };\nimport { a } from '.';";
    const { trigger } = extract(component('useEffect(() => { use(data, a); });', top), {
      files: { 'data.json': '{}', 'index.ts': files['lib.ts'] },
      outDir: 'out',
    });
    expect(trigger).toContain("import data from '../data.json' with { type: 'json' };");
    expect(trigger).toContain("import { a } from '../';");
  });

  test('useEvent joins an existing import, under the name the project uses', () => {
    const top = "import { useAction } from 'triggery/react';";
    const { source, trigger } = extract(component(usesId, top));
    expect(source).toContain("import { useEvent, useAction } from 'triggery/react';");
    expect(trigger).toContain("from 'triggery/core';");
  });

  test('a project that installed the Git repository imports from triggery/', () => {
    const manifest = { 'package.json': '{ "dependencies": { "triggery": "*" } }' };
    const { source } = extract(component(usesId), { files: manifest, file: 'src/Page.tsx' });
    expect(source).toContain("import { useEvent } from 'triggery/react';");
  });

  test.each([
    ['Page.tsx', './lib.js', './seen.trigger.js', 'seen.trigger.ts'],
    ['Page.tsx', './lib.ts', './seen.trigger.ts', 'seen.trigger.ts'],
    ['page.mts', './lib', './seen.trigger.mjs', 'seen.trigger.mts'],
    ['Page.js', './lib.js', './seen.trigger.js', 'seen.trigger.js'],
  ])('%s that imports %s imports %s', (file, other, specifier, triggerFile) => {
    const source = `import '${other}';\nexport function usePage() {\n  useEffect(() => {});\n}\n`;
    const result = extract(source, { file, files });
    expect(result.source).toContain(`from '${specifier}';`);
    expect(result.triggerFilePath).toBe(join(result.folder, triggerFile));
  });

  test('classic JSX keeps React in both files, and its pragma', () => {
    const classic = createLightProject({ jsx: ts.JsxEmit.React });
    const page = `/** @jsxRuntime classic */
import React, { useEffect } from 'react';
export function Page() {
  useEffect(() => { show(<b />); });
  return <i />;
}`;
    const { source, trigger, triggerFilePath } = extract(page, { project: classic });
    expect(triggerFilePath).toMatch(/\.tsx$/);
    expect(source).toContain('import React, { useEffect }');
    expect(trigger).toMatch(/^\/\*\* @jsxRuntime classic \*\/\n.*\nimport React from 'react';/);
  });

  test('the functions that JSX pragmas name are imported too', () => {
    const page = `/** @jsx h */
/** @jsxFrag Group */
import { Group, h } from './view';
export function Page() {
  useEffect(() => { show(<><b /></>, h); });
  return <i />;
}`;
    const { source, trigger } = extract(page, { file: 'Page.jsx' });
    expect(trigger).toContain("import { Group, h } from './view';");
    expect(source).toMatch(/import \{.* h \} from '.\/view';/);
  });

  test('a type whose name is taken is imported in place', () => {
    const lib = 'export interface Item { a: 1 }\nexport declare const make: <T>(of: T) => Item;';
    const top = "import { make } from './make';\nexport type Item = 2;";
    const source = component(
      'const item = make(id);\n  useEffect(() => { item.a.toFixed(); });',
      top,
    );
    const { trigger } = extract(source, { files: { 'make.ts': lib }, outDir: 'out' });
    expect(trigger).toContain("item: import('../make').Item }");
  });
});

test('values from one union of tuples still narrow each other', () => {
  const top = 'declare function attempt(): [true, number] | [false, string];';
  const body = 'const [ok, value] = attempt();\n  useEffect(() => { if (ok) value.toFixed(); });';
  expect(extract(component(body, top)).trigger).toContain(
    'type Payload =\n  | { ok: true; value: number }\n  | { ok: false; value: string };',
  );
});

describe('the effect that stays', () => {
  test('keeps the lint comments above it and above its dependencies', () => {
    const note = '// eslint-disable-next-line react-hooks/exhaustive-deps';
    const { source, trigger } = extract(
      component(`// Once.\n  useEffect(() => {\n    id.trim();\n    ${note}\n  }, []);`),
    );
    expect(source).toContain(
      `// Once.\n  useEffect(() => {\n    fireSeen({ id });\n    ${note}\n  }, [fireSeen]);`,
    );
    expect(trigger).not.toContain(note);
  });

  test.each([
    '/* eslint-disable-next-line react-hooks/exhaustive-deps */',
    '/* eslint-disable react-hooks/exhaustive-deps */',
    '// eslint-disable-next-line',
    '// The id never changes.\n    // eslint-disable-next-line react-hooks/exhaustive-deps',
  ])('keeps %j above its dependencies', (note) => {
    const { source, trigger } = extract(
      component(`useEffect(() => {\n    id.trim();\n    ${note}\n  }, []);`),
    );
    expect(source).toContain(`    fireSeen({ id });\n    ${note}\n  }, [fireSeen]);`);
    expect(trigger).toContain('    id.trim();\n  },');
  });

  test('takes the lint comment above a one-line effect along to its dependencies', () => {
    const note = '// eslint-disable-next-line react-hooks/exhaustive-deps';
    const above = (effect) => extract(component(`${note}\n  useEffect(${effect}, []);`)).source;
    expect(above('() => { id.trim(); }')).toContain(`${note}\n  useEffect(() => fireSeen(`);
    const longer = above('() => () => { id.trim(); }');
    expect(longer).toContain("'seen');\n  useEffect(");
    expect(longer).toContain(`    ${note}\n  }, [fireSeen]);`);
  });

  test('breaks a long payload into lines', () => {
    const name = 'long'.repeat(25);
    const { source } = extract(
      component(`const ${name} = 1;\n  useEffect(() => { use(id, ${name}); });`),
    );
    expect(source).toContain(`    fireSeen({\n      id,\n      ${name},\n    });`);
  });

  test('leaves no gap where a type that only the effect used was', () => {
    const top = '\n/** Private. */\ntype Id = string;\n';
    const { source, trigger } = extract(component('useEffect(() => { use(id as Id); });', top));
    expect(source).toContain("'./seen.trigger';\n\nexport function");
    expect(trigger).toContain('type Id = string;');
  });
});

test.each([
  ['[]', '[fireSeen]'],
  ['[id]', '[id, fireSeen]'],
  ['[ // why\n    id, // so\n  ]', '[ // why\n    fireSeen,\n    id, // so\n  ]'],
  ['[id,\n    id]', '[id,\n    id, fireSeen]'],
  ['[/* once */]', '[fireSeen /* once */]'],
  ['[id] as const', '[id, fireSeen] as const'],
  ['dependencies', 'dependencies'],
])('the dependencies %j become %j', (before, after) => {
  const { source } = extract(component(`useEffect(() => { id.trim(); }, ${before});`));
  expect(source).toContain(`, ${after});`);
});

test('an effect with a cleanup is not wrapped twice', () => {
  const { folder } = extract(component('useEffect(() => () => { id.trim(); }, [id]);'));
  const again = () => extractTrigger({ file: join(folder, 'Page.tsx'), name: 'other', project });
  expect(again).toThrow('already extracted');
});

test('a comment above the braces of an effect stays', () => {
  const { source } = extract(component('useEffect(() => /* once */ { id.trim(); }, []);'));
  expect(source).toContain('useEffect(() => /* once */ fireSeen(');
});

describe('without semicolons, no two statements run together', () => {
  const bare = (...parts) => component(...parts).replace(/;$/gm, '');

  test.each(['[id].pop()', '(async () => id)()', '// why\n`${id}`.trim()', '/a/.test(id)'])(
    'above %j',
    (body) => {
      const { trigger } = extract(bare(`useEffect(() => {\n${body}\n})`));
      expect(trigger).toContain('const { id } = event.payload;\n');
    },
  );

  test('where a type is taken out', () => {
    const top = 'const all = Array\ninterface Row {}\n[1].pop()';
    const { source } = extract(bare('useEffect(() => { const row: Row = {} })', top));
    expect(source).toContain('const all = Array\n;\n[1].pop()');
  });
});
