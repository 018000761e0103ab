import twoslashPopups from '@shikijs/vitepress-twoslash/client';
import '@shikijs/vitepress-twoslash/style.css';
import type { Theme } from 'vitepress';
import defaultTheme from 'vitepress/theme';

export default {
  extends: defaultTheme,
  enhanceApp({ app }) {
    app.use(twoslashPopups);
  },
} satisfies Theme;
