import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { collectProblems, describeInBrowser } from 'browser-harness';
import { marked, type Tokens } from 'marked';
import { expect, test } from 'vitest';
import { buildTriggerGraph, renderGraph } from '../src/index.ts';
import { triggery, writeProject } from './support/project.ts';

const nodes = [
  { id: 'chat', file: '/app/chat.trigger.ts', events: ['a', 'b'], required: ['user'] },
  { id: 'idle', file: '/app/idle.trigger.ts', events: ['a'], required: [] },
];
const hostile = '"]; <img src=x onerror=alert(1)></script> `a` | &lt; \\';
const hostileNodes = [{ id: hostile, file: hostile, events: [hostile, 'a\nb'], required: [] }];

test('all three forms are found, with their lists followed', () => {
  const cwd = writeProject({
    'names.ts': `export const EVENTS = ['a', 'b'] as const; createTrigger({ id: 'not-included' });`,
    'x.trigger.ts': `import { EVENTS } from './names';
      createTrigger({ id: 'config', events: [...EVENTS, dynamic(), 'c'], required: ['user'] });
      core.createTrigger<S>()({ id: makeId(), events: EVENTS });
      createTrigger<S>(rt).require('x').id('built').events(['a']).require('y', 'z').handle(f);`,
    'node_modules/lib/y.trigger.ts': `createTrigger({ id: 'installed' });`,
  });
  const file = join(cwd, 'x.trigger.ts');
  expect(buildTriggerGraph({ cwd })).toEqual([
    { id: 'config', file, events: ['a', 'b', 'c'], required: ['user'] },
    { id: '<unknown>', file, events: ['a', 'b'], required: [] },
    { id: 'built', file, events: ['a'], required: ['x', 'y', 'z'] },
  ]);
  const others = buildTriggerGraph({ cwd, include: ['**/*.ts', '!**/*.trigger.ts'] });
  expect(others.map(({ id }) => id)).toEqual(['not-included']);
});

test('each format shows the triggers', () => {
  expect(renderGraph(nodes, 'json')).toBe(JSON.stringify(nodes, null, 2));
  expect(renderGraph(nodes, 'md').split('\n')).toEqual([
    '| Trigger id | Events | Required conditions | File |',
    '| --- | --- | --- | --- |',
    '| `chat` | `a`, `b` | `user` | `/app/chat.trigger.ts` |',
    '| `idle` | `a` | — | `/app/idle.trigger.ts` |',
  ]);
  expect(renderGraph(nodes, 'dot')).toMatch(/^digraph triggery \{/);
  expect(renderGraph(nodes, 'dot')).toContain('"event:a" -> "trigger:idle";');
  expect(renderGraph(nodes, 'dot')).toContain('"cond:user" -> "trigger:chat" [style=dashed];');
  expect(renderGraph(nodes, 'mermaid')).toContain('cond3 -.-> trigger0');
  expect(renderGraph([], 'html')).toContain('No triggers were found.');
  expect(() => renderGraph(nodes, 'png' as never)).toThrow('Choose from: md, dot');
});

test('triggers with unknown ids stay apart', () => {
  const unknown = nodes.map((node) => ({ ...node, id: '<unknown>' }));
  expect(new Set(renderGraph(unknown, 'dot').match(/"trigger:.*?"/g)).size).toBe(2);
});

test('names stay text in Markdown, DOT and Mermaid', () => {
  const [table] = marked.lexer(renderGraph(hostileNodes, 'md')) as Tokens.Table[];
  expect(table!.rows).toHaveLength(1);
  expect(table!.rows[0]![3]!.tokens).toMatchObject([{ type: 'codespan', text: hostile }]);

  const withoutStrings = renderGraph(hostileNodes, 'dot').replace(/"(\\.|[^"\\\n])*"/g, 'S');
  expect(withoutStrings.split('\n').slice(2, -1).join('')).toMatch(
    /^( {2}S \[label=S, shape=\w+\];){3}( {2}S -> S;){2}$/,
  );

  const label = /trigger0\["([\w#;-]*)"\]/.exec(renderGraph(hostileNodes, 'mermaid'))![1]!;
  expect(label.replace(/#(\d+);/g, (_, code) => String.fromCodePoint(+code))).toBe(hostile);
});

test('the command prints a table, or writes a file', async () => {
  const root = writeProject({ 'src/a.trigger.js': `createTrigger({ id: 'a' }); let b = ;` });
  const printed = await triggery('graph', root);
  expect(printed.stdout).toContain('| `a` | — | — | `src/a.trigger.js` |');
  expect(printed.stderr).toContain('Syntax error');

  const out = join(root, 'docs/graph.json');
  const { stdout } = await triggery('graph', '--format', 'json', root, '--out', out);
  expect(stdout).toBe(`Graph written to ${out} (1 triggers).\n`);
  expect(JSON.parse(readFileSync(out, 'utf8'))).toMatchObject([{ id: 'a' }]);

  const none = await triggery('graph', root, '--format', 'html', '--include', 'lib/**');
  expect(none.stderr).toContain('No triggers were found');
});

const app = {
  'a.ts': `export const a = createTrigger({ id: ${JSON.stringify(hostile)}, events: ['go'], cancelOn: ['stop'],
    required: ['user'], handler({ actions, fire }) { actions.show?.(); fire('done'); fire(dynamic); } });`,
  'App.tsx': `import { a } from './a'; useEvent(a, 'go'); useEvent(a, 'go'); useCondition(a, 'user', f); useAction(a, 'show', f);`,
  'Other.tsx': `useInlineTrigger({ on: 'other' }); createTrigger({ id: makeId() });`,
};

async function writePage(): Promise<string> {
  const root = writeProject(app);
  await triggery('graph', root, '--format', 'html', '--out', join(root, 'graph.html'));
  return join(root, 'graph.html');
}

test('the page has the components, events, triggers and actions of the whole project', async () => {
  const html = readFileSync(await writePage(), 'utf8');
  expect(html).toContain('title="component App.tsx · App.tsx"');
  expect(html).toContain('title="action show · handled in App.tsx"');
  expect(html).not.toContain('<img');
});

test('no two boxes overlap, also where they have no arrows', () => {
  const nodes = [
    { id: 'a', file: 'a.ts', events: ['go'], required: ['user'], dispatches: ['done', 'go'] },
    { id: 'b', file: 'b.ts', events: [], required: [], dispatches: ['failed'] },
    { id: 'c', file: 'c.ts', events: ['done'], required: [] },
  ];
  const boxes = [...renderGraph(nodes, 'html').matchAll(/left:(\d+)px;top:(\d+)px/g)];
  expect(boxes).toHaveLength(7);
  for (const box of boxes) {
    const near = boxes.filter(([, x, y]) => x === box[1] && Math.abs(+y - +box[2]) < 32);
    expect(near).toEqual([box]);
  }
});

describeInBrowser('the page', (browser) => {
  test('works offline, shows names as text, and follows a pick or a search', async () => {
    const page = await browser().newPage({ offline: true });
    const problems = collectProblems(page);
    await page.goto(pathToFileURL(await writePage()).href);
    const lit = () => page.locator('button:not(.faded)').allTextContents();

    await page.getByRole('button', { name: 'go', exact: true }).click();
    expect((await lit()).sort()).toEqual([hostile, '<unknown>', 'App.tsx', 'done', 'go', 'show']);
    await page.getByRole('searchbox').fill('OTHER');
    expect(await lit()).toEqual(['other', '<inline>']);
    expect(problems).toEqual([]);
  });
});
