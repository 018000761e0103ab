import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import { tsImport } from 'tsx/esm/api';
import typescript from 'typescript-eslint';

// From source, so that linting needs no build.
const triggery = await tsImport('./packages/eslint-plugin/src/index.ts', import.meta.url);

const notOnHermes = 'Some versions of Hermes or React Native lack it.';

export default defineConfig(
  globalIgnores(['**/dist', '**/coverage', '**/.next', '**/.vitepress/cache']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['{packages,bundled}/*/src/**'],
    rules: {
      '@typescript-eslint/no-restricted-types': [
        'error',
        { types: { NoInfer: "TypeScript 5.0 to 5.3 read it as `any`. Use core's `Uninferred`." } },
      ],
    },
  },
  {
    files: [
      'packages/react/src/**',
      'examples/{admin/src,chat/src,orders/src,uploads/src,notifications-react/src,next/app}/**',
    ],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    // What may run in React Native, on Hermes.
    files: ['{packages,bundled}/*/src/**'],
    ignores: [
      'packages/{cli,codemod,devtools,eslint-plugin,vite}/**',
      'packages/features/src/discovery/**',
      'packages/server/src/!(client.ts|client){,/**}',
    ],
    rules: {
      'no-restricted-globals': [
        'error',
        ...[
          'AggregateError',
          'DOMException',
          'FinalizationRegistry',
          'WeakRef',
          'queueMicrotask',
          'reportError',
          'structuredClone',
        ].map((name) => ({ name, message: notOnHermes })),
      ],
      'no-restricted-syntax': [
        'error',
        ...[
          'CallExpression > MemberExpression[property.name=/^(at|allSettled)$/]',
          'MemberExpression[object.name=/^(Promise|AbortSignal)$/][property.name=/^(any|timeout|abort)$/]',
          'MemberExpression[object.name="Symbol"][property.name="asyncIterator"]',
        ].map((selector) => ({ selector, message: notOnHermes })),
      ],
    },
  },
  {
    files: ['.ci/{toolchains,versions}-consumer/**'],
    rules: { 'no-undef': 'off', '@typescript-eslint/no-require-imports': 'off' },
  },
  { files: ['examples/**', 'packages/cli/starters/**'], extends: [triggery.recommended] },
);
