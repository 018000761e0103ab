// The Expo starter, under Jest and Metro as Expo configures them.
import { ok } from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildStarter, installTools } from './starter-project.ts';

interface ExportMetadata {
  fileMetadata: { android: { bundle: string } };
}

export async function checkExpo(folder: string): Promise<void> {
  const app = await buildStarter(await installTools(folder, ['cli']), 'expo');
  const metadata = readFileSync(join(app, 'dist/metadata.json'), 'utf8');
  const { bundle } = (JSON.parse(metadata) as ExportMetadata).fileMetadata.android;
  // Hermes bytecode keeps its strings readable.
  ok(
    readFileSync(join(app, 'dist', bundle)).includes('query-changed'),
    `${bundle} lacks the trigger.`,
  );
  console.log('expo installs, tests, lints, type-checks and exports an Android bundle.');
}
