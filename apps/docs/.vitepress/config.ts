import { defineConfig, type MarkdownOptions } from 'vitepress';
import { sandboxScript } from './sandbox-script.ts';
import { sidebar } from './sidebar.ts';
import { twoslash } from './twoslash.ts';

export default defineConfig({
  title: 'Triggery',
  description: "A typed event → condition → action engine for an app's side effects.",
  head: [['link', { rel: 'icon', href: '/logo.svg' }]],
  // The sidebar goes in one shared file, not in every page.
  metaChunk: true,
  vite: { plugins: [sandboxScript()] },
  markdown: {
    // VitePress and twoslash describe the same transformer with two versions of Shiki's types.
    codeTransformers: [twoslash] as MarkdownOptions['codeTransformers'],
    // Hover texts are highlighted too, after a page's own languages have been loaded.
    shikiSetup: (shiki) => shiki.loadLanguage('js', 'jsx', 'ts', 'tsx'),
  },
  themeConfig: {
    logo: '/logo.svg',
    outline: [2, 3],
    search: {
      provider: 'local',
      options: {
        miniSearch: {
          options: {
            // So that "debounce" finds "Debouncing". It is sent to the page as text, and must stand alone.
            processTerm: (term) => term.toLowerCase().replace(/(?<=\w{4})(ing|ed|es|e|s)$/, ''),
          },
        },
        // Samples are indexed as plain text: no second compilation, and no hover text in results.
        _render: (source, env, markdown) =>
          markdown.render(source.replace(/```tsx? twoslash/g, '```text'), env),
      },
    },
    nav: [
      { text: 'Guide', link: '/getting-started' },
      { text: 'Playground', link: '/playground' },
      { text: 'Recipes', link: '/recipes/' },
      { text: 'API', link: '/api/core', activeMatch: '^/api/' },
    ],
    sidebar,
  },
});
