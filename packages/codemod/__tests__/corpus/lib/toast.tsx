import { renderToStaticMarkup } from 'react-dom/server';
import type { ReactNode } from 'react';
import { log } from './log';

export function toast(content: ReactNode): void {
  log('toast', renderToStaticMarkup(content));
}
