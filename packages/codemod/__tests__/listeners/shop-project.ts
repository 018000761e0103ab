import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Project } from 'ts-morph';
import { compilerOptionsFor, createSandbox } from '../support/sandbox.ts';

const packages = join(import.meta.dirname, '../../..');

/** A scratch copy of the shop, with Redux Toolkit installed. */
export function createShop() {
  const { root } = createSandbox();
  cpSync(join(import.meta.dirname, 'shop'), root, { recursive: true });
  mkdirSync(join(root, 'node_modules/@reduxjs'));
  const toolkit = 'node_modules/@reduxjs/toolkit';
  symlinkSync(join(packages, 'codemod', toolkit), join(root, toolkit));

  const compilerOptions = compilerOptionsFor(root);
  compilerOptions.paths['@triggery/redux/source'] = [join(packages, 'redux/src/source.ts')];
  const project = new Project({ compilerOptions });
  project.addSourceFilesAtPaths(join(root, '*.ts'));
  return { root, project, paths: compilerOptions.paths };
}
