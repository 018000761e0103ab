import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { extractTrigger } from '@triggery/codemod';
import { Project, ts } from 'ts-morph';
import { afterAll, expect } from 'vitest';

const packageFolder = join(import.meta.dirname, '../..');
const sourceOf = (entry) => [join(packageFolder, '..', entry)];

/** As strict as a new Vite project, with Triggery's real types. */
export function compilerOptionsFor(root) {
  return {
    strict: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    verbatimModuleSyntax: true,
    allowImportingTsExtensions: true,
    allowJs: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    jsx: ts.JsxEmit.ReactJSX,
    types: [],
    paths: {
      '@/*': [join(root, '*')],
      '@triggery/core': sourceOf('core/src/index.ts'),
      '@triggery/core/internal': sourceOf('core/src/internal.ts'),
      '@triggery/react': sourceOf('react/src/index.ts'),
    },
  };
}

/** A scratch project with React installed, which goes when the test file ends. */
export function createSandbox() {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'codemod ')));
  fs.mkdirSync(join(root, 'node_modules/@types'), { recursive: true });
  for (const name of ['react', '@types/react', '@types/react-dom']) {
    fs.symlinkSync(join(packageFolder, 'node_modules', name), join(root, 'node_modules', name));
  }
  afterAll(() => fs.rmSync(root, { recursive: true }));

  let folders = 0;
  return {
    root,
    /** Writes files into a new folder, and returns its path. */
    write(files) {
      const folder = join(root, `case-${++folders}`);
      for (const [name, content] of Object.entries(files)) {
        fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
        fs.writeFileSync(join(folder, name), content);
      }
      return folder;
    },
  };
}

/** One for many runs, so that the libraries are parsed once. The DOM's types are the slow part. */
export function createLightProject(options = {}) {
  const compilerOptions = { lib: ['lib.es2020.d.ts'], jsx: ts.JsxEmit.ReactJSX, ...options };
  return new Project({ compilerOptions });
}

/** A trigger that a shared project still held would take its name from the next test. */
export function forgetFiles(project) {
  for (const file of project?.getSourceFiles() ?? []) project.removeSourceFile(file);
}

export function read(...parts) {
  return fs.readFileSync(join(...parts), 'utf8');
}

/** Every file below a folder with its bytes, and every folder. */
export function snapshot(folder) {
  const entries = fs.readdirSync(folder, { recursive: true }).map((name) => {
    const path = join(folder, name);
    return [name, fs.statSync(path).isFile() ? fs.readFileSync(path, 'latin1') : 'folder'];
  });
  return Object.fromEntries(entries);
}

/** A component around some statements. */
export function component(statements, top = '') {
  return `import { useEffect } from 'react';
${top}
export function Page({ id }: { id: string }) {
  ${statements}
  return null;
}
`;
}

/** Returns a function that writes `Page.tsx` and other files, and extracts its effect. */
export function createExtractor(sandbox, project = createLightProject()) {
  return (source, { files = {}, file = 'Page.tsx', outDir = '', ...options } = {}) => {
    const folder = sandbox.write({ ...files, [file]: source });
    const before = snapshot(folder);
    const settings = { name: 'seen', project, outDir: join(folder, outDir), ...options };
    try {
      const result = extractTrigger({ file: join(folder, file), ...settings });
      return { ...result, folder, source: read(folder, file), trigger: result.triggerFileContent };
    } catch (error) {
      expect(snapshot(folder), 'a refusal changes nothing').toEqual(before);
      throw error;
    } finally {
      forgetFiles(settings.project);
    }
  };
}
