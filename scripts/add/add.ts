// Copies tarballs into a project, points its package.json at them, and has its package manager install.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSourceFile } from '@bundled/source-file';
import detectIndent from 'detect-indent';
import { detect } from 'package-manager-detector/detect';
import { plan, type Offer, type Project } from './plan.ts';

/** A range that this command, or `triggery create`, has written. */
const ownRange = /^file:(vendor\/triggery-[\w.-]+\.tgz)$/;

function readProject(path: string): { text: string; project: Project } {
  if (!existsSync(path)) {
    throw new Error(`${path} is missing. Run this in your project's folder, or run \`npm init\`.`);
  }
  const { text, encoding } = readSourceFile(path);
  if (encoding !== 'UTF-8') throw new Error(`${path} is not UTF-8. Save it as UTF-8.`);
  try {
    return { text, project: JSON.parse(text) as Project };
  } catch (cause) {
    throw new Error(`${path} is not valid JSON: ${(cause as Error).message}`, { cause });
  }
}

function inStyleOf(original: string, project: Project): string {
  const text = `${JSON.stringify(project, null, detectIndent(original).indent || 2)}\n`;
  return original.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text;
}

async function install(folder: string): Promise<void> {
  const { name = 'npm' } = (await detect({ cwd: folder })) ?? {};
  // In CI pnpm refuses to change its lockfile unless told to.
  const command = name === 'pnpm' ? 'pnpm install --no-frozen-lockfile' : `${name} install`;
  console.log(`$ ${command}`);
  // On Windows a package manager is a script, which only a shell can start.
  if (spawnSync(command, { cwd: folder, shell: true, stdio: 'inherit' }).status === 0) return;
  throw new Error(
    `The tarballs are in place, but \`${command}\` failed. Mend what it reports, and run it again.`,
  );
}

export async function add(
  folder: string,
  words: string[],
  offers: Offer[],
  tarballs: string,
): Promise<void> {
  const path = join(folder, 'package.json');
  const { text, project } = readProject(path);
  const superseded: string[] = [];
  for (const { name, file, section } of plan(offers, project, words)) {
    const target = `vendor/${file}`;
    const ranges = (project[section] ??= {});
    const earlier = ownRange.exec(ranges[name] ?? '')?.[1];
    if (earlier && earlier !== target) superseded.push(earlier);
    cpSync(join(tarballs, file), join(folder, target));
    ranges[name] = `file:${target}`;
    console.log(`${name} → ${target}`);
  }
  writeFileSync(path, inStyleOf(text, project));
  await install(folder);
  for (const file of superseded) rmSync(join(folder, file), { force: true });
  console.log('Commit the vendor folder with package.json, so that every install finds it.');
}
