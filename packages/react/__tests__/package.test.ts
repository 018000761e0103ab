import { readFileSync } from 'node:fs';
import { version } from 'react';
import { version as domVersion } from 'react-dom';
import { version as serverVersion } from 'react-dom/server';
import { expect, it } from 'vitest';
import * as binding from '@triggery/react';
import { sharedExports } from 'binding-suite';

it('runs on the React that its project is named for', ({ task }) => {
  const major = task.file.projectName === 'react-18' ? 18 : 19;

  expect([version, domVersion, serverVersion].map((each) => parseInt(each))).toEqual([
    major,
    major,
    major,
  ]);
});

it('exports its public names and no others', () => {
  const own = ['TriggerRuntimeContext', 'TriggerScopeContext'];

  expect(Object.keys(binding).sort()).toEqual([...sharedExports, ...own].sort());
});

it('is built as a client module', () => {
  const built = readFileSync(new URL('../dist/index.js', import.meta.url), 'utf8');

  expect(built).toMatch(/^['"]use client['"]/);
});
