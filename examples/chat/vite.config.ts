import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { searchEndpoint } from './server/search-endpoint.ts';

export default defineConfig({ plugins: [react(), searchEndpoint()] });
