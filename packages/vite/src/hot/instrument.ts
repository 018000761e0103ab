import MagicString, { type SourceMap } from 'magic-string';
import { TRACKER } from './tracking-modules.ts';

export interface Instrumented {
  code: string;
  map: SourceMap | null;
}

// A hashbang, pragma comments and directives count only at the top of a file.
const FILE_HEAD = /^(?:#!.*|\s+|\/\/.*|\/\*[\s\S]*?\*\/|(['"])use [\w ]+\1;?)*/;

/** Makes a trigger file accept its own updates, and tells the tracker when its body runs. */
export function instrument(code: string, id: string): Instrumented {
  const head = FILE_HEAD.exec(code)![0];
  // It accepts before the body runs, so that a version which throws can still be replaced.
  const opening = `
import { tracker as __triggeryTracker } from ${JSON.stringify(TRACKER)};
const __triggeryFile = __triggeryTracker.open(${JSON.stringify(id)});
import.meta.hot.prune(__triggeryFile.remove);
import.meta.hot.accept((next) => {
  if (next && __triggeryFile.outdatesImporters(next)) {
    import.meta.hot.invalidate("its exports changed");
  }
});
`;
  const closing = `
;__triggeryFile.close();
import(/* @vite-ignore */ import.meta.url).then(__triggeryFile.noteExports);
`;
  const text = new MagicString(code).appendLeft(head.length, opening).append(closing);
  return { code: text.toString(), map: text.generateMap({ source: id, hires: 'boundary' }) };
}
