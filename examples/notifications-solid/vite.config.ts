import triggery from '@triggery/vite';
import { defineConfig } from 'vite';
import solid from 'vite-plugin-solid';

export default defineConfig({
  plugins: [solid(), triggery({ glob: '../notifications/src/**/*.trigger.ts' })],
});
