import { resolve } from 'node:path';
import { readSourceFile } from '@bundled/source-file';
import type { UserConfig } from 'vite';
import { createFeatureFiles, INDEX_FILES } from './folders.ts';

/** What Vite scans when it is given neither entries nor inputs. */
const PAGES = ['**/*.html', '!**/__tests__/**', '!**/coverage/**'];

/**
 * Vite's dependency scan stops at a virtual module. A package that only a feature imports would be
 * found late, and reload the page.
 */
export function scanFeatures({ root = '.', optimizeDeps, build }: UserConfig): UserConfig | null {
  // Many projects have a `src/features` that is none of ours.
  const files = createFeatureFiles(resolve(root)).list();
  if (!files.some((file) => readSourceFile(file).text.includes('defineFeature'))) return null;

  const input = build?.rolldownOptions?.input ?? build?.rollupOptions?.input ?? PAGES;
  const usual = typeof input === 'string' ? [input] : Object.values(input);
  // Vite adds these to any entries that are there.
  return { optimizeDeps: { entries: [...(optimizeDeps?.entries ? [] : usual), INDEX_FILES] } };
}
