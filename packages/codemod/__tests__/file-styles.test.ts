import { describe, expect, test } from 'vitest';
import { createExtractor, createSandbox } from './support/sandbox.ts';

const extract = createExtractor(createSandbox());

const page = `// Café © 2026
'use client';

import { useEffect } from 'react'; // hooks
import { greet } from './greet';

export function Page({ prénom }: { prénom: string }) {
  useEffect(() => {
    if (prénom) {
      greet('Grüße 🎉');
    }

    return () => greet(prénom);
  }, [prénom]);
  return null;
}
`;
const files = { 'greet.ts': 'export function greet(_text: string) {}' };
const plain = extract(page, { files });
const unchanged = (text) => text;

describe('a file saved another way gives the same result, in its own style', () => {
  test.each([
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['CR', (text) => text.replaceAll('\n', '\r')],
    ['tabs', (text) => text.replaceAll('  ', '\t')],
    ['four spaces', (text) => text.replaceAll('  ', '    ')],
    ['double quotes', (text) => text.replaceAll("'", '"')],
    ['no semicolons', (text) => text.replace(/;(?=$| \/\/)/gm, '')],
    ['a BOM', (text) => `\uFEFF${text}`, unchanged],
    ['no final newline', (text) => text.trimEnd(), unchanged],
  ])('%s', (_style, restyle, restyleTrigger = restyle) => {
    const { source, trigger } = extract(restyle(page), { files });
    expect(source).toBe(restyle(plain.source));
    expect(trigger).toBe(restyleTrigger(plain.trigger));
  });

  test('accents, the header and the directive stay', () => {
    expect(plain.source).toMatch(/^\/\/ Café © 2026\n'use client';\n\nimport .*; \/\/ hooks\n/);
    expect(plain.trigger).toContain("greet('Grüße 🎉');");
    expect(plain.trigger).toContain('prénom: string;');
  });

  test('a folder name with spaces and quotes stays text', () => {
    const { source } = extract(page, { files, outDir: `Zoë's "new" triggers` });
    expect(source).toContain(`from './Zoë\\'s "new" triggers/seen.trigger';`);
  });
});

test.each([
  ["'use client';\n", "'use client';\n\n<imports>"],
  ['// Licence\n\n', '// Licence\n\n<imports>\n'],
  ['#!/usr/bin/env tsx\n/** The page. */\n', '#!/usr/bin/env tsx\n<imports>\n/** The page. */\n'],
])('the first imports of a file go to the right side of %j', (header, expected) => {
  const { source } = extract(`${header}function Page() {\n  useEffect(() => {});\n}\n`);
  expect(source.replace(/(import .*\n){2}/, '<imports>').split('function Page')[0]).toBe(expected);
});

test.each([
  ['UTF-16', Buffer.from(`\uFEFF${page}`, 'utf16le'), 'is UTF-16, not UTF-8'],
  ['UTF-16, big-endian', Buffer.from(`\uFEFF${page}`, 'utf16le').swap16(), 'is UTF-16, not UTF-8'],
  ['UTF-16 without a mark', Buffer.from(page, 'utf16le'), 'is UTF-16, not UTF-8'],
  ['Latin-1', Buffer.from('\n// Café\n', 'latin1'), ':2: The file is not UTF-8; it may be Latin-1'],
])('%s is refused by name', (_encoding, bytes, reason) => {
  expect(() => extract(bytes)).toThrow(reason);
});
