import * as fs from 'node:fs';
import { join } from 'node:path';
import { extractTrigger } from '@triggery/codemod';
import { afterEach, expect, test } from 'vitest';
import {
  component,
  createLightProject,
  createSandbox,
  forgetFiles,
  read,
  snapshot,
} from './support/sandbox.ts';

const NOBODY = 65534;
const sandbox = createSandbox();
const project = createLightProject();
afterEach(() => forgetFiles(project));

function setUp(files = {}) {
  const folder = sandbox.write({ 'src/Page.tsx': component('useEffect(() => {});'), ...files });
  const file = join(folder, 'src/Page.tsx');
  const extract = (options = {}) =>
    extractTrigger({ file, name: 'seen', outDir: join(folder, 'out'), project, ...options });
  const expectRefusal = (reason, options) => {
    const before = snapshot(folder);
    expect(() => extract(options)).toThrow(reason);
    expect(snapshot(folder)).toEqual(before);
  };
  return { folder, file, extract, expectRefusal };
}

test('an existing trigger file is overwritten only by force', () => {
  const { folder, extract, expectRefusal } = setUp({ 'out/seen.trigger.ts': '// Mine' });
  expectRefusal('already exists');
  expectRefusal('already exists', { dryRun: true });
  const { triggerFileContent } = extract({ force: true });
  expect(read(folder, 'out/seen.trigger.ts')).toBe(triggerFileContent);
});

test.each(['src/Page.tsx', 'out/seen.trigger.ts'])('a read-only %s leaves both files', (name) => {
  const { folder, expectRefusal } = setUp({ 'out/seen.trigger.ts': '// Mine' });
  fs.chmodSync(join(folder, name), 0o444);
  expectRefusal(`${name}: The file is read-only`, { force: true });
});

test('an output folder that is a file leaves both files', () => {
  setUp({ out: 'a file' }).expectRefusal('cannot be written');
});

test.each([
  ['a new trigger is removed', {}],
  ['an overwritten trigger comes back', { 'out/seen.trigger.ts': '// Mine' }],
])('when the system refuses the source file, %s', (_outcome, files) => {
  const { folder, expectRefusal } = setUp(files);
  const isRoot = process.geteuid() === 0;
  // Nothing stops root. Another user can write in a sticky folder, but not replace root's file.
  fs.chmodSync(sandbox.root, 0o755);
  fs.chmodSync(folder, 0o777);
  if (files['out/seen.trigger.ts']) fs.chmodSync(join(folder, 'out'), 0o777);
  fs.chmodSync(join(folder, 'src'), isRoot ? 0o1777 : 0o555);
  if (isRoot) process.seteuid(NOBODY);
  try {
    expectRefusal(/Page\.tsx: The file cannot be written \(E(PERM|ACCES)/, { force: true });
  } finally {
    if (isRoot) process.seteuid(0);
    fs.chmodSync(join(folder, 'src'), 0o755);
  }
});

test('a linked source file stays a link, and keeps its mode', () => {
  const { folder, file, extract } = setUp();
  const link = join(folder, 'src/Link.tsx');
  fs.symlinkSync(file, link);
  fs.chmodSync(file, 0o750);
  extract({ file: link });
  expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
  expect(fs.statSync(file).mode & 0o777).toBe(0o750);
  expect(read(file)).toContain('fireSeen()');
});

test.each([
  ['missing.tsx', 'no such file'],
  ['src', 'This is a folder'],
  ['App.vue', 'not a JavaScript or TypeScript file'],
  ['App.vue/inner.ts', 'cannot be read'],
])('%s is no source file', (name, reason) => {
  const { folder, expectRefusal } = setUp({ 'App.vue': '' });
  expectRefusal(reason, { file: join(folder, name) });
});
