// Pages are built with `html`, which escapes every value put into it.
import { html } from 'hono/html';
import type { Engine } from '../../types/engine.ts';

export type Markup = ReturnType<typeof html>;

export type Query = Readonly<Record<string, string | undefined>>;

export interface View {
  /** Its path under the console's. */
  readonly path: string;
  readonly title: string;
  render(engine: Engine, query: Query): Markup | Promise<Markup>;
}

const CONSOLE_PATH = '/__triggery';

const LONGEST_VALUE = 4000;
const LONGEST_ONE_LINE_VALUE = 90;

export function linkTo(path: string, query: Record<string, string> = {}): string {
  const search = new URLSearchParams(query).toString();
  return CONSOLE_PATH + path + (search && `?${search}`);
}

export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? noun : plural}`;
}

export function heading(title: string, note: string | Markup): Markup {
  return html`<header class="heading">
    <h1>${title}</h1>
    <p>${note}</p>
  </header>`;
}

export function empty(title: string, advice: string): Markup {
  return html`<div class="card empty">
    <b>${title}</b>
    <p>${advice}</p>
  </div>`;
}

export function table(columns: readonly string[], rows: readonly Markup[]): Markup {
  return html`<div class="card scrolls">
    <table>
      <thead>
        <tr>
          ${columns.map((column) => html`<th scope="col">${column}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>
  </div>`;
}

export function badge(text: string, tone: string): Markup {
  return html`<span class="badge ${tone}">${text}</span>`;
}

export function choice(label: string | Markup, href: string, isCurrent: boolean): Markup {
  return html`<a href="${href}" aria-current="${String(isCurrent)}">${label}</a>`;
}

export function traceLink(traceId: string): Markup {
  const href = linkTo('/runs', { trace: traceId });
  return html`<a class="code" href="${href}" title="${traceId}">${traceId.slice(0, 8)}</a>`;
}

/** In the server's time zone, which is the reader's: the console is local. */
export function time(at: number): Markup {
  const date = new Date(at);
  const isToday = date.toDateString() === new Date().toDateString();
  const text = isToday ? date.toLocaleTimeString('sv') : date.toLocaleString('sv');
  return html`<time datetime="${date.toISOString()}">${text}</time>`;
}

export function clipped(text: string): string {
  const rest = text.length - LONGEST_VALUE;
  return rest > 0
    ? `${text.slice(0, LONGEST_VALUE)}… and ${countOf(rest, 'more character')}`
    : text;
}

export function json(value: unknown): Markup {
  const oneLine = JSON.stringify(value ?? null);
  const text = oneLine.length > LONGEST_ONE_LINE_VALUE ? JSON.stringify(value, null, 2) : oneLine;
  return html`<pre>${clipped(text)}</pre>`;
}
