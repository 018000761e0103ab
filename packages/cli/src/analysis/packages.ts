import { existsSync } from 'node:fs';
import { dirname, join, normalize } from 'node:path';

/** Which packages of a workspace import which, to tell one app from the app beside it. */
export class PackageGraph {
  private readonly packageByFolder = new Map<string, string>();
  private readonly importers = new Map<string, Set<string>>();

  addImport(importer: string, imported: string): void {
    const to = this.packageOf(imported);
    this.importers.set(to, (this.importers.get(to) ?? new Set()).add(this.packageOf(importer)));
  }

  /** True if some package is, or imports, the packages of both files. */
  shareAnApp(first: string, second: string): boolean {
    const apps = this.dependentsOf(first);
    return [...this.dependentsOf(second)].some((app) => apps.has(app));
  }

  private dependentsOf(file: string): Set<string> {
    const found = new Set([this.packageOf(file)]);
    for (const member of found) this.importers.get(member)?.forEach((user) => found.add(user));
    return found;
  }

  private packageOf(path: string): string {
    const folder = dirname(normalize(path));
    let owner = this.packageByFolder.get(folder);
    if (owner === undefined) {
      const isRoot = dirname(folder) === folder || existsSync(join(folder, 'package.json'));
      owner = isRoot ? folder : this.packageOf(folder);
      this.packageByFolder.set(folder, owner);
    }
    return owner;
  }
}
