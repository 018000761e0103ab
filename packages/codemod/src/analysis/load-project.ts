import { statSync } from 'node:fs';
import { Project } from 'ts-morph';
import type { Settings } from './tsconfig.ts';

// A run over many files loads their project once. Between runs, it can be collected.
let latest: { project: WeakRef<Project>; stamp: string } | undefined;

/** Changes with the settings, and with any file that the project has read. */
function stampOf(project: Project, settings: Settings): string {
  const files = project.getProgram().compilerObject.getSourceFiles();
  const versions = files.map(({ fileName }) => {
    const stats = statSync(fileName, { throwIfNoEntry: false });
    return [stats?.ctimeMs, stats?.size];
  });
  return JSON.stringify([settings, versions]);
}

/** Every listed file is loaded, as `tsc` does: any of them may bring in globals. */
export function loadProject(settings: Settings, file: string): Project {
  const listedFiles = [...new Set([...settings.listedFiles, file])];
  const wanted = { options: settings.options, listedFiles };
  const known = latest?.project.deref();
  if (known && stampOf(known, wanted) === latest!.stamp) return known;

  const project = new Project({ compilerOptions: { ...settings.options, allowJs: true } });
  for (const path of listedFiles) project.addSourceFileAtPathIfExists(path);
  latest = { project: new WeakRef(project), stamp: stampOf(project, wanted) };
  return project;
}
