import { type Browser, chromium } from 'playwright-core';
import { findChromium, howToGetChromium } from './find-chromium.ts';

// Without these, Chromium calls its maker's servers at every start.
const noBackgroundNetwork = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
];

/** Starts a headless browser with an empty profile. The caller closes it. */
export async function launchChromium(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(`No Chromium or Chrome was found. ${howToGetChromium}`);
  return chromium.launch({ executablePath, args: ['--disable-gpu', ...noBackgroundNetwork] });
}
