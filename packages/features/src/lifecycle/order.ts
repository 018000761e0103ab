import { entryOf } from '../entries.ts';
import { appError } from '../errors.ts';
import type { AppState, Entry } from '../state.ts';
import type { Feature } from '../types/feature.ts';

/** Each entry after its dependencies, and otherwise as given. Iterative, as chains can be long. */
export function inDependencyOrder(
  app: AppState,
  entries: Iterable<Entry>,
  featureOf: (entry: Entry) => Feature | undefined,
): Set<Entry> {
  const ordered = new Set<Entry>();
  /** For each entry that has been met, how many of its dependencies have. */
  const progress = new Map<Entry, number>();
  for (const first of entries) {
    const path = [first];
    for (let entry: Entry | undefined; (entry = path[path.length - 1]);) {
      const visited = progress.get(entry) ?? 0;
      const id = featureOf(entry)?.dependsOn[visited];
      progress.set(entry, visited + 1);
      if (id === undefined) {
        ordered.add(path.pop()!);
        continue;
      }
      const dependency = entryOf(app, id);
      if (ordered.has(dependency)) continue;
      path.push(dependency);
      if (progress.has(dependency)) {
        const cycle = path.slice(path.indexOf(dependency)).map((each) => each.id);
        throw appError(`Dependency cycle: ${cycle.join(' → ')}.`);
      }
    }
  }
  return ordered;
}
