// Turns the reader's TypeScript into a script whose lines are where they were.
import { javascriptLanguage } from '@codemirror/lang-javascript';
import { transform } from 'sucrase';
import { LOOP_GUARD } from './messages.ts';

/** Not every browser gives a frame a thread of its own, so a loop must be able to end itself. */
function guardLoops(script: string): string {
  const insertions: [position: number, text: string][] = [];
  javascriptLanguage.parser.parse(script).iterate({
    enter({ name, node }) {
      if (!['ForStatement', 'WhileStatement', 'DoStatement'].includes(name)) return;
      const body = node.getChild('Statement');
      if (body) insertions.push([body.from, `{${LOOP_GUARD}();`], [body.to, '}']);
    },
  });
  return insertions
    .sort(([first], [second]) => second - first)
    .reduce((code, [at, text]) => code.slice(0, at) + text + code.slice(at), script);
}

/** Throws an error whose message starts with the line. */
export function compile(source: string): string {
  try {
    const transforms = ['typescript', 'imports'] as const;
    return guardLoops(
      transform(source, { transforms: [...transforms], disableESTransforms: true }).code,
    );
  } catch (cause) {
    const { message, loc } = cause as Error & { loc?: { line: number } };
    const problem = message.replace(/ \(\d+:\d+\)$/, '');
    throw new Error(loc ? `Line ${loc.line}: ${problem}` : problem, { cause });
  }
}
