import type { NextConfig } from 'next';

export default {
  // The workspace's `typecheck` script does this, with the repository's own settings.
  typescript: { ignoreBuildErrors: true },
} satisfies NextConfig;
