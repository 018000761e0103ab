// The executables and each web starter, as a user gets them: from tarballs, through `bin` links.
import { match, ok } from 'node:assert';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { launchChromium } from '../../tooling/browser/src/launch-chromium.ts';
import { membersOf } from '../../tooling/packages.ts';
import { outputOf } from '../run.ts';
import { binOf } from './npm.ts';
import { checkPage, type Browser } from './starter-page.ts';
import { buildStarter, installTools } from './starter-project.ts';

const effect = `import { useEffect } from 'react';

export function Title() {
  useEffect(() => {
    document.title = 'Ready';
  }, []);
  return null;
}
`;

async function checkExecutables(project: string): Promise<void> {
  writeFileSync(join(project, 'Title.tsx'), effect);
  const extract = ['extract-trigger', '--name', 'set-title', 'Title.tsx'];
  const forwarded = await outputOf(
    project,
    binOf(project, 'triggery'),
    'codemod',
    ...extract,
    '--dry-run',
  );
  match(forwarded, /setTitleTrigger/);
  match(await outputOf(project, binOf(project, 'triggery-codemod'), ...extract), /Generated /);
  match(await outputOf(project, binOf(project, 'triggery'), 'graph'), /`set-title`/);
}

function checkNoDevtools(output: string): void {
  const files = readdirSync(output, { recursive: true, encoding: 'utf8' });
  const scripts = files.filter((file) => file.endsWith('.js'));
  ok(scripts.length, `${output} holds no script.`);
  for (const file of scripts) {
    const code = readFileSync(join(output, file), 'utf8');
    ok(!code.includes('Triggery devtools'), `${file} of a production build holds the devtools.`);
  }
}

async function checkStarter(browser: Browser, tools: string, template: string): Promise<void> {
  const app = await buildStarter(tools, template);
  checkNoDevtools(join(app, template.startsWith('next') ? '.next' : 'dist'));
  await checkPage(browser, app, template);
  console.log(`${template} installs, tests, lints, builds and searches in Chromium.`);
}

export async function checkStarters(folder: string): Promise<void> {
  const tools = await installTools(folder, ['cli', 'codemod']);
  await checkExecutables(tools);
  console.log('Both executables run through their links.');

  const browser = await launchChromium();
  const templates = membersOf('packages/cli/starters')
    .map((starter) => basename(starter))
    .filter((template) => template !== 'expo');
  // Every check gets to its end, so that a failure leaves no server behind.
  const outcomes = await Promise.allSettled(
    templates.map((template) => checkStarter(browser, tools, template)),
  );
  await browser.close();
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
}
