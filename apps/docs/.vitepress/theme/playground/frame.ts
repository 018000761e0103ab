import script from 'virtual:sandbox-script';
import type { Job, News, Order } from './messages.ts';

const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'";

const PAGE = `<!doctype html>
<html lang="en" style="color-scheme: light dark">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>Devtools</title>
<body style="height: 100vh; margin: 0">
<script>${script.replace(/<(?=\/?script|!--)/gi, '\\x3C')}</script>`;

export interface Frame {
  send(order: Order): void;
  close(): void;
}

/** Starts a job in a new frame, which has no origin. */
export function openFrame(
  parent: Element,
  job: Job,
  code: string,
  onNews: (news: News) => void,
): Frame {
  const frame = document.createElement('iframe');
  const send = (order: Order): void => frame.contentWindow?.postMessage(order, '*');
  function hear({ source, data }: MessageEvent<News | undefined>): void {
    if (source !== frame.contentWindow || !data) return;
    if (data.type === 'ready') send({ type: job, script: code });
    else onNews(data);
  }
  addEventListener('message', hear);
  frame.sandbox.add('allow-scripts', 'allow-forms');
  frame.title = 'Devtools';
  frame.hidden = job !== 'play';
  frame.srcdoc = PAGE;
  parent.append(frame);
  return {
    send,
    close() {
      removeEventListener('message', hear);
      frame.remove();
    },
  };
}
