import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { DefaultTheme } from 'vitepress';
import { manualDirectory } from '../../../scripts/samples.ts';

/** Every page of a folder, by name. Those in `first` lead. */
function pagesIn(folder: string, first: string[] = []): DefaultTheme.SidebarItem[] {
  const names = readdirSync(join(manualDirectory, folder))
    .filter((file) => file.endsWith('.md'))
    .map((file) => basename(file, '.md'))
    .sort();
  return [...new Set([...first, ...names])].map((text) => ({ text, link: `/${folder}/${text}` }));
}

export const sidebar: DefaultTheme.SidebarItem[] = [
  {
    text: 'Guide',
    items: [
      { text: 'Getting started', link: '/getting-started' },
      { text: 'Concepts', link: '/concepts' },
      { text: 'Cancellation and concurrency', link: '/concurrency' },
      { text: 'Flows', link: '/flows' },
      { text: 'Testing', link: '/testing' },
      { text: 'Finding races', link: '/explore' },
    ],
  },
  {
    text: 'Your framework',
    items: [
      { text: 'React', link: '/react' },
      { text: 'React Native', link: '/react-native' },
      { text: 'Solid', link: '/solid' },
      { text: 'Vue', link: '/vue' },
      { text: 'Redux', link: '/adapters/redux' },
      { text: 'Other stores, DOM and sockets', link: '/adapters/' },
      { text: 'Server rendering', link: '/server-rendering' },
    ],
  },
  {
    text: 'Going further',
    items: [
      { text: 'Recipes', link: '/recipes/' },
      { text: 'Scopes', link: '/scopes' },
      { text: 'Why did it (not) run?', link: '/why' },
      { text: 'Devtools', link: '/devtools' },
      { text: 'Playground', link: '/playground' },
    ],
  },
  {
    text: 'Moving to Triggery',
    collapsed: true,
    items: [
      { text: 'Compared with other libraries', link: '/comparison' },
      { text: 'From useEffect', link: '/migrating/use-effect' },
      { text: 'From RTK listeners', link: '/migrating/rtk-listeners' },
      { text: 'From redux-saga', link: '/migrating/redux-saga' },
      { text: 'From RxJS', link: '/migrating/rxjs' },
      { text: 'From Triggery 0.10', link: '/switching' },
      { text: 'Codemods', link: '/tools/codemod' },
      { text: 'The saga codemod', link: '/tools/migrate-sagas' },
      { text: 'The listener codemod', link: '/tools/migrate-listeners' },
    ],
  },
  {
    text: 'Features',
    collapsed: true,
    items: [
      { text: 'Building with features', link: '/features/' },
      { text: 'React, Solid, Vue and Vite', link: '/features/frameworks' },
    ],
  },
  {
    text: 'Server',
    collapsed: true,
    items: [
      { text: 'Getting started', link: '/server/' },
      { text: 'Steps and their triggers', link: '/server/triggers' },
      { text: 'State and streams', link: '/server/state' },
      { text: 'Delivery guarantees', link: '/server/guarantees' },
      { text: 'Running a server', link: '/server/operations' },
      { text: 'Tracing', link: '/server/tracing' },
      { text: 'Moving from Motia', link: '/server/motia' },
      { text: 'Server benchmarks', link: '/server/benchmarks' },
    ],
  },
  {
    text: 'Tools',
    collapsed: true,
    items: [
      { text: 'Vite plugin', link: '/vite' },
      { text: 'The triggery command', link: '/tools/cli' },
      { text: 'triggery check', link: '/tools/cli-check' },

      { text: 'Lint rules', collapsed: true, items: pagesIn('rules') },
    ],
  },
  {
    text: 'API reference',
    collapsed: true,
    items: pagesIn('api', ['core', 'react', 'solid', 'vue', 'testing']),
  },
  {
    text: 'About',
    items: [
      { text: 'Limits', link: '/limits' },
      { text: 'Benchmarks', link: '/benchmarks' },
    ],
  },
];
