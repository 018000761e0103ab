import twoslashPopups from '@shikijs/vitepress-twoslash/client';
import '@shikijs/vitepress-twoslash/style.css';
import type { Theme } from 'vitepress';
import defaultTheme from 'vitepress/theme';
import { defineAsyncComponent } from 'vue';
import './landing.css';
import './pages.css';

// Only the pages that show these load the engine or the editor.
const LiveDemo = defineAsyncComponent(() => import('./demo/LiveDemo.vue'));
const Playground = defineAsyncComponent(() => import('./playground/Playground.vue'));

export default {
  extends: defaultTheme,
  enhanceApp({ app }) {
    app.use(twoslashPopups);
    app.component('LiveDemo', LiveDemo);
    app.component('Playground', Playground);
  },
} satisfies Theme;
