import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { findChromium } from '../src/index.ts';

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'find-chromium-'));
});
afterEach(() => rmSync(folder, { recursive: true }));

function install(relativePath: string) {
  const path = join(folder, relativePath);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, '', { mode: 0o755 });
  return path;
}

test('CHROMIUM_PATH wins over PATH', () => {
  install('chromium');
  const chosen = install('my-browser');
  expect(findChromium({ CHROMIUM_PATH: chosen, PATH: folder }, 'linux')).toBe(chosen);
});

test('a wrong CHROMIUM_PATH is an error, even with a browser on PATH', () => {
  install('chromium');
  expect(() => findChromium({ CHROMIUM_PATH: folder, PATH: folder }, 'linux')).toThrow(
    'not an executable file',
  );
});

test('finds Chrome on PATH, passing over a folder named like a browser', () => {
  mkdirSync(join(folder, 'chromium'));
  const chrome = install('google-chrome');
  expect(findChromium({ PATH: folder }, 'linux')).toBe(chrome);
});

test('looks where Windows installs Chrome', () => {
  const chrome = install('Google/Chrome/Application/chrome.exe');
  expect(findChromium({ PROGRAMFILES: folder }, 'win32')).toBe(chrome);
});

test('looks where macOS installs Chrome', () => {
  install('Applications/Google Chrome.app/Contents/MacOS/Google Chrome');
  // A real Mac may also have one in /Applications, which comes first.
  expect(findChromium({ HOME: folder }, 'darwin')).toMatch(/\.app.Contents.MacOS/);
});

test('gives undefined when there is no browser', () => {
  expect(findChromium({ PATH: folder }, 'linux')).toBeUndefined();
});
