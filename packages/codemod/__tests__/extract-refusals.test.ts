import { CodemodError } from '@triggery/codemod';
import { expect, test } from 'vitest';
import { component, createExtractor, createSandbox } from './support/sandbox.ts';

// The extractor checks that every refusal leaves the folder as it was.
const extract = createExtractor(createSandbox());
const inEffect = (body, top) => component(`useEffect(() => { ${body} });`, top);

test.each([
  ['no effect', component(''), 'No useEffect call found'],
  ['no argument', component('useEffect();'), 'first argument is not a function'],
  ['an async effect', component('useEffect(async () => {});'), ':4: React expects'],
  ['a syntax error', component('useEffect(() => { ) });'), ':4: The file has a syntax error'],
  ['a conditional hook', component('if (id) useEffect(() => {});'), 'No hook can be added'],
  ['a hook in a block', component('if (id) { useEffect(() => {}); }'), 'No hook can be added'],
  [
    'an effect after an early return',
    component('if (!id) return null;\n  useEffect(() => {});'),
    ':5: The return on line 4 can skip this useEffect',
  ],
  ['a hook in the effect', inEffect('useEffect(() => {});'), 'A hook cannot run inside'],
  ['recursion', component('useEffect(function tick() { tick(); });'), 'refers to itself'],
  ['arguments', inEffect('use(arguments);'), '"arguments" would mean something else'],
  ['this', inEffect('use(this);'), '"this" would mean something else'],
  ['eval', inEffect('eval("id");'), '"eval" would mean something else'],
  ['a counter', inEffect('count++;', 'export let count = 0;'), '"count" is assigned here'],
  ['destructuring', inEffect('({ a: [id] } = use());'), '"id" is assigned here'],
  ['a loop variable', inEffect('for (id of use()) break;'), '"id" is assigned here'],
  [
    'a variable that other code changes',
    inEffect('later(() => token);', "let token = '';\nexport const set = () => (token = 'new');"),
    ':3: "token" is assigned here',
  ],
  [
    'a variable that the module assigns further down',
    `${inEffect('later(() => token);', "let token = '';")}token = 'new';`,
    ':7: "token" is assigned here',
  ],
  [
    'a variable that the module assigns after an await',
    inEffect('later(() => token);', "let token = '';\ntoken = await load();"),
    ':3: "token" is assigned here',
  ],
  [
    'a variable that the function around the component assigns',
    `export function mount() {
      let ready = false;
      render(function Page() { useEffect(() => { later(() => ready); }); });
      ready = true;
    }`,
    ':4: "ready" is assigned here',
  ],
  [
    'a constant that the module awaits below the component',
    `${inEffect('later(() => config);')}render(Page);\nconst { config } = await load();`,
    ':8: "config" has no value during the await on line 8',
  ],
  [
    'a private class',
    component('class Player {}\n  useEffect(() => { new Player(); });'),
    'Export it by name',
  ],
  ['a const enum', inEffect('use(Mode.On);', 'export const enum Mode { On }'), 'Remove "const"'],
  ['a name of the trigger file', inEffect('createTrigger();'), 'uses "createTrigger"'],
  [
    'a result that would not compile',
    inEffect('check(id);', 'export function check(value: unknown): asserts value { use(value); }'),
    'would not compile, at `check`: Assertions require',
  ],
  [
    'another library',
    "import { useEffect } from 'preact/hooks';\nuseEffect(() => {});",
    "not React's",
  ],
  ['CommonJS', 'module.exports = () => { useEffect(() => {}); };', 'is CommonJS'],
])('%s is refused', (_kind, source, reason) => {
  expect(() => extract(source)).toThrow(reason);
});

test.each(["new URL('./worker.ts', import.meta.url);", 'use(__dirname);', 'import(`./${id}.ts`);'])(
  '%s can move within its folder only',
  (body) => {
    expect(() => extract(inEffect(body), { outDir: 'out' })).toThrow('Leave out --out-dir');
    expect(extract(inEffect(body)).trigger).toContain(body);
  },
);

test.each(['1st', '---', '../up', "it's", 'a\nb', '🎉'])('the name %j is refused', (name) => {
  expect(() => extract(inEffect(''), { name })).toThrow('cannot become a trigger id');
});

test('a line without an effect names the lines that have one', () => {
  expect(() => extract(inEffect(''), { line: 1 })).toThrow('Effects start on these lines: 4.');
});

test('the trigger never replaces its own source', () => {
  const options = { file: 'seen.trigger.ts', force: true };
  expect(() => extract(inEffect(''), options)).toThrow('would replace this very file');
});

test('a refusal carries its place and reason', () => {
  const refused = () => extract(inEffect('id = "";'));
  const file = expect.stringMatching(/Page\.tsx$/);
  expect(refused).toThrow(CodemodError);
  expect(refused).toThrow(
    expect.objectContaining({ file, line: 4, reason: expect.stringMatching(/^"id"/) }),
  );
});

test('a variable that the module has settled above the component travels', () => {
  const source = inEffect('token.trim();', "let token = '';\nif (Date.now()) token = 'new';");
  expect(extract(source).source).toContain('fireSeen({ token })');
});

test('a constant that the module awaits above the component travels', () => {
  const source = inEffect('later(() => config);', 'const config = await load();');
  expect(extract(source).source).toContain('fireSeen({ config })');
});

test.each(['seen.trigger.tsx', 'seen.trigger.js'])('a name that %s has is refused', (other) => {
  const files = { [other]: 'export {};' };
  expect(() => extract(inEffect(''), { files })).toThrow(`${other}: A trigger of this name`);
});
