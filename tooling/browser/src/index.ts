export type { Browser, Locator, Page } from 'playwright-core';
export { describeInBrowser } from './describe-in-browser.ts';
export { findChromium } from './find-chromium.ts';
export { launchChromium } from './launch-chromium.ts';
export { collectProblems } from './page-problems.ts';
