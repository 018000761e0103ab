import { accessSync, constants, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

const commands = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
];

export const howToGetChromium: string =
  'Install Chromium or Chrome (on Debian: apt-get install chromium), ' +
  'or set CHROMIUM_PATH to its executable.';

/** Looks at `CHROMIUM_PATH`, then on `PATH`, then where macOS and Windows install browsers. */
export function findChromium(
  env: NodeJS.ProcessEnv = process.env,
  platform: NodeJS.Platform = process.platform,
): string | undefined {
  const chosen = env.CHROMIUM_PATH;
  if (!chosen) return [...onPath(env, platform), ...usualPlaces(env, platform)].find(isExecutable);

  // Falling back would test in a browser that nobody asked for.
  if (!isExecutable(chosen)) {
    throw new Error(
      `CHROMIUM_PATH is "${chosen}", which is not an executable file. Correct it or unset it.`,
    );
  }
  return chosen;
}

function onPath(env: NodeJS.ProcessEnv, platform: NodeJS.Platform): string[] {
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  const extension = platform === 'win32' ? '.exe' : '';
  return commands.flatMap((command) => folders.map((folder) => join(folder, command + extension)));
}

function usualPlaces(env: NodeJS.ProcessEnv, platform: NodeJS.Platform): string[] {
  if (platform === 'darwin') {
    return ['/Applications', join(env.HOME ?? homedir(), 'Applications')].flatMap((folder) =>
      ['Chromium', 'Google Chrome'].map((app) => join(folder, `${app}.app/Contents/MacOS`, app)),
    );
  }
  if (platform === 'win32') {
    return [env.LOCALAPPDATA, env.PROGRAMFILES, env['PROGRAMFILES(X86)']]
      .filter((folder) => folder !== undefined)
      .flatMap((folder) =>
        ['Chromium', 'Google/Chrome'].map((app) => join(folder, app, 'Application/chrome.exe')),
      );
  }
  return [];
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
