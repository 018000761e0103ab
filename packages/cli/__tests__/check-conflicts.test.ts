import { describe, expect, test } from 'vitest';
import { check, type Files } from './support/project.ts';

async function conflicts(files: Files) {
  return (await check(files)).filter((finding) => /duplicate-id|payload-conflict/.test(finding));
}

describe('one id twice', () => {
  const make = (runtime = '') => `createTrigger({ id: 'a', events: [] }${runtime});`;
  const inRuntime = `import { rt } from './rt'; ${make(', rt')}`;

  test.each<[string, Files]>([
    ['two files', { 'a.ts': make(), 'b.ts': `createTrigger().id('a').handle(f)` }],
    ['one runtime', { 'a.ts': inRuntime, 'b.ts': inRuntime, 'rt.ts': 'export const rt = f();' }],
    [
      'an app and its library',
      { 'a/package.json': '{}', 'a/a.ts': make(), 'b.ts': `import './a/a'; ${make()}` },
    ],
  ])('is an error in %s', async (_, files) => {
    expect(await conflicts(files)).toEqual(['b.ts:1 error duplicate-id a']);
  });

  test.each<[string, Files]>([
    ['two apps', { 'b/package.json': '{}', 'b/b.ts': make() }],
    ['two runtimes', { 'b.ts': make(', createRuntime()') }],
    ['two platforms', { 'a.ios.ts': make() }],
    ['a function or a branch', { 'b.ts': `function f() { ${make()} } if (debug) ${make()}` }],
    ['tests', { 'a.test.ts': make(), '__tests__/b.ts': make() }],
    ['build output', { 'package.json': '{}', 'dist/a.js': make(), 'a.js': make() }],
    ['ignored files', { '.gitignore': 'old/\n*.gen.ts', 'old/a.ts': make(), 'b.gen.ts': make() }],
  ])('is none across %s', async (_, files) => {
    expect(await conflicts({ 'a.ts': make(), ...files })).toEqual([]);
  });
});

describe('two payloads of one event', () => {
  const trigger = (id: string, payload: string) =>
    `import type { Message, Events, Extended } from './types'; import type { Foreign } from 'a-library';
     export const ${id} = createTrigger<{ events: { sent: ${payload} } }>({ id: '${id}', events: ['sent'] });`;
  const compare = (first: string, second: string, rest = '') =>
    conflicts({
      'types.ts': `export interface Message { id: string; text: string }
                   export interface Extended extends NotRead { id: string }
                   export type Events = { sent: Message };`,
      'a.ts': trigger('a', first),
      'b.ts': trigger('b', second),
      'c.ts': `import { a } from './a'; import { b } from './b'; ${rest}`,
    });
  const error = ['b.ts:2 error payload-conflict sent'];

  test.each([
    ['string', 'number'],
    ['void', 'string'],
    ['{ at: Foreign }', 'string'],
    ['string[]', 'Array<number>'],
    ['Message', '{ id: number; text: string }'],
  ])('%s and %s conflict', async (first, second) => {
    expect(await compare(first, second)).toEqual(error);
  });

  test.each([
    ['Message', '{ text: string, id: string }'],
    ["Events['sent']", 'Readonly<Message>'],
    ['void', 'undefined'],
    ['boolean', 'true | false'],
    ['unknown', 'string'],
    ['Foreign', 'string'],
    ["Omit<Foreign, 'at'>", 'Message'],
    ['Extended', 'Message'],
    ['{ at: Foreign }', '{ at: number }'],
  ])('%s and %s agree', async (first, second) => {
    expect(await compare(first, second)).toEqual([]);
  });

  test('asking for less is an error only if the less is fired', async () => {
    const less = '{ id: string }';
    expect(await compare('Message', less, `useEvent(b, 'sent')`)).toEqual(error);
    expect(await compare(less, 'Message', `useEvent(b, 'sent')`)).toEqual([]);
    expect(await compare('Message', less)).toEqual(['b.ts:2 warning payload-conflict sent']);
  });

  test('a generic or untyped trigger fits any payload', async () => {
    const rest = `const make = <T>() => createTrigger<{ events: { sent: T } }>({ id: 'c', events: ['sent'] });
                  createTrigger({ id: 'd', events: ['sent'] });`;
    expect(await compare('string', 'string', rest)).toEqual([]);
  });
});
