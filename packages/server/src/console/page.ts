import { html, raw } from 'hono/html';
import { choice, linkTo, type Markup, type View } from './views/parts.ts';

const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" width="22" height="22" viewBox="0 0 22 22" aria-hidden="true">' +
  '<rect width="22" height="22" rx="6" fill="#5b4fe0"/>' +
  '<path d="M12.5 4 6 12.5h4.2L9.5 18 16 9.5h-4.2z" fill="#fff"/></svg>';

export function page(views: readonly View[], current: View, content: Markup): Markup {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${current.title} · Triggery</title>
        <link rel="icon" href="data:image/svg+xml,${encodeURIComponent(LOGO)}" />
        <link rel="stylesheet" href="${linkTo('/console.css')}" />
        <script type="module" src="${linkTo('/console.js')}"></script>
      </head>
      <body>
        <header class="bar">
          <span class="brand">${raw(LOGO)}<b>Triggery</b><span class="muted">console</span></span>
          <nav aria-label="Views">
            ${views.map((view) => choice(view.title, linkTo(view.path), view === current))}
          </nav>
          <span class="live" role="status">Live</span>
        </header>
        <main>${content}</main>
      </body>
    </html>`;
}
