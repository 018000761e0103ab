export const TOPICS = [
  'plain',
  'with space: and/slash',
  '__proto__',
  'constructor',
  '\'; DROP TABLE "job"; --',
  'nul\0',
  'lone\ud800',
  'lone\ud801',
  'é☃😀',
  'x'.repeat(10_000),
];
