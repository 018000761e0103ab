import { transformerTwoslash } from '@shikijs/vitepress-twoslash';
import ts from 'typescript';
import { defineConfig, type MarkdownOptions } from 'vitepress';
import { listManualPages, manualDirectory, readSampleFiles } from '../../../scripts/samples.ts';

const twoslash = transformerTwoslash({
  twoslashOptions: {
    vfsRoot: manualDirectory,
    // Lets one sample import another, such as `./search.trigger`.
    extraFiles: readSampleFiles(listManualPages()),
    compilerOptions: { strict: true, jsx: ts.JsxEmit.ReactJSX, types: [] },
  },
});

export default defineConfig({
  title: 'Triggery',
  description: "A typed event → condition → action engine for an app's side effects.",
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  markdown: {
    // VitePress and twoslash describe the same transformer with two versions of Shiki's types.
    codeTransformers: [twoslash] as MarkdownOptions['codeTransformers'],
    // Hover texts are highlighted too, after a page's own languages have been loaded.
    shikiSetup: (shiki) => shiki.loadLanguage('js', 'jsx', 'ts', 'tsx'),
  },
  themeConfig: {
    search: { provider: 'local' },
    nav: [
      { text: 'Guide', link: '/getting-started' },
      { text: 'API', link: '/api/core' },
    ],
    sidebar: [
      {
        text: 'Guide',
        items: [
          { text: 'Getting started', link: '/getting-started' },
          { text: 'Concepts', link: '/concepts' },
          { text: 'Cancellation and concurrency', link: '/concurrency' },
          { text: 'Scopes', link: '/scopes' },
          { text: 'Why did it (not) run?', link: '/why' },
          { text: 'React', link: '/react' },
          { text: 'Solid', link: '/solid' },
          { text: 'Vue', link: '/vue' },
          { text: 'Server rendering', link: '/server-rendering' },
          { text: 'Testing', link: '/testing' },
          { text: 'Vite', link: '/vite' },
        ],
      },
      {
        text: 'Recipes',
        items: [
          { text: 'Typeahead', link: '/recipes/typeahead' },
          { text: 'Autosave', link: '/recipes/autosave' },
          { text: 'Token refresh', link: '/recipes/token-refresh' },
          { text: 'Polling until logout', link: '/recipes/polling' },
          { text: 'Optimistic update', link: '/recipes/optimistic-update' },
          { text: 'Confirm dialog', link: '/recipes/confirm-dialog' },
        ],
      },
      {
        text: 'Adapters',
        items: [
          { text: 'Hooks and sources', link: '/adapters/' },
          { text: 'Zustand', link: '/adapters/zustand' },
          { text: 'Redux', link: '/adapters/redux' },
          { text: 'Jotai', link: '/adapters/jotai' },
          { text: 'MobX', link: '/adapters/mobx' },
          { text: 'Reatom', link: '/adapters/reatom' },
          { text: 'Signals', link: '/adapters/signals' },
          { text: 'TanStack Query', link: '/adapters/query' },
          { text: 'DOM', link: '/adapters/dom' },
          { text: 'Sockets', link: '/adapters/socket' },
        ],
      },
      {
        text: 'Tools',
        items: [
          { text: 'The triggery command', link: '/tools/cli' },
          { text: 'triggery check', link: '/tools/cli-check' },
          { text: 'triggery graph', link: '/tools/cli-graph' },
          { text: 'Codemods', link: '/tools/codemod' },
          { text: 'Listener codemod', link: '/tools/migrate-listeners' },
          { text: 'Moving from useEffect', link: '/migrating/use-effect' },
          { text: 'Moving from RTK listeners', link: '/migrating/rtk-listeners' },
          { text: 'Moving from redux-saga', link: '/migrating/redux-saga' },
          { text: 'Moving from RxJS', link: '/migrating/rxjs' },
        ],
      },
      {
        text: 'API reference',
        items: [
          { text: '@triggery/core', link: '/api/core' },
          { text: '@triggery/react', link: '/api/react' },
          { text: '@triggery/solid', link: '/api/solid' },
          { text: '@triggery/vue', link: '/api/vue' },
          { text: '@triggery/testing', link: '/api/testing' },
          { text: '@triggery/zustand', link: '/api/zustand' },
          { text: '@triggery/redux', link: '/api/redux' },
          { text: '@triggery/jotai', link: '/api/jotai' },
          { text: '@triggery/mobx', link: '/api/mobx' },
          { text: '@triggery/reatom', link: '/api/reatom' },
          { text: '@triggery/signals', link: '/api/signals' },
          { text: '@triggery/query', link: '/api/query' },
          { text: '@triggery/dom', link: '/api/dom' },
          { text: '@triggery/socket', link: '/api/socket' },
          { text: '@triggery/vite', link: '/api/vite' },
          { text: '@triggery/codemod', link: '/api/codemod' },
          { text: '@triggery/eslint-plugin', link: '/api/eslint-plugin' },
          { text: '@triggery/cli', link: '/api/cli' },
        ],
      },
      {
        text: 'About',
        items: [
          { text: 'Switching from the base API', link: '/switching' },
          { text: 'Limits', link: '/limits' },
          { text: 'Benchmarks', link: '/benchmarks' },
        ],
      },
    ],
  },
});
