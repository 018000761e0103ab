import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { recommended } from '@triggery/eslint-plugin';
import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';

/** What our recommended lint rules and `triggery check` find in a folder. */
export async function findingsIn(root, paths) {
  const language = { files: ['**/*.{js,ts}'], languageOptions: { parser: typescript.parser } };
  const linterOptions = { reportUnusedDisableDirectives: false, noInlineConfig: true };
  const eslint = new ESLint({
    cwd: root,
    overrideConfigFile: true,
    overrideConfig: [{ ...language, linterOptions }, recommended],
  });
  const results = await eslint.lintFiles(paths);
  const linted = results.flatMap(({ filePath, messages }) =>
    messages
      .filter(({ ruleId }) => ruleId)
      .map(({ line, message }) => `${filePath}:${line}: ${message}`),
  );

  const cli = join(import.meta.dirname, '../../../cli/dist/bin.js');
  const check = spawnSync(process.execPath, [cli, 'check', '--strict', root], { encoding: 'utf8' });
  return [...linted, ...(check.status === 0 ? [] : [check.stdout + check.stderr])];
}
