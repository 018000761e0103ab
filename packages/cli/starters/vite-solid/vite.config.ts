import triggery from '@triggery/vite';
import solid from 'vite-plugin-solid';
import { defineConfig } from 'vite';

export default defineConfig({ plugins: [triggery(), solid()] });
