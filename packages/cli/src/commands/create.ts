import { basename, dirname } from 'node:path';
import { createProject } from '../create.ts';
import type { TemplateName } from '../templates.ts';

export interface CreateFlags {
  template: TemplateName;
  force?: boolean;
  from?: string;
}

export async function create(target: string, flags: CreateFlags): Promise<void> {
  const { source, directory, missingTarballs } = await createProject({
    ...flags,
    directory: target,
  });
  console.log(`Scaffolded ${source} → ${directory}\n`);
  const [first] = missingTarballs;
  if (!first) {
    console.log('Then, in the new folder:\n  npm install\n  npm run dev');
    return;
  }
  console.log(
    [
      'Triggery is not on the public registry. In the new folder, install it from its git URL:',
      '  npx git+file:///path/to/triggery',
      '  npm run dev',
      '',
      'Or run `npm run pack` in a clone of Triggery, copy these from its dist-packages folder',
      `into ${dirname(first)}, and run \`npm install\`:`,
      ...missingTarballs.map((tarball) => `  ${basename(tarball)}`),
    ].join('\n'),
  );
}
