import { createHash } from 'node:crypto';
import { printable } from '@bundled/terminal';
import { BOX, columnOf, layOut, ROW_HEIGHT, type Position } from './layout.ts';
import type { Diagram, Vertex } from './model.ts';
import { script, style } from './page-assets.ts';

const headings = ['Components', 'Events and conditions', 'Triggers', 'Actions'];
const scriptHash = createHash('sha256').update(script).digest('base64');
const policy = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'`;

function escapeHtml(text: string): string {
  return printable(text).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** An arrow that goes back, from a trigger to an event it fires, runs a little below the others. */
function curve(from: Position, to: Position): string {
  const isBack = to.x < from.x;
  const [x1, x2] = isBack ? [from.x, to.x + BOX.width] : [from.x + BOX.width, to.x];
  const offset = BOX.height * (isBack ? 0.75 : 0.5);
  const [y1, y2] = [from.y + offset, to.y + offset];
  const middle = (x1 + x2) / 2;
  return `M${x1} ${y1}C${middle} ${y1} ${middle} ${y2} ${x2} ${y2}`;
}

function box({ kind, name, details }: Vertex, id: string, { x, y }: Position): string {
  const title = [`${kind === 'cond' ? 'condition' : kind} ${name}`, ...details].join(' · ');
  return (
    `<button id="${id}" class="${kind}" style="left:${x}px;top:${y}px" aria-pressed="false" ` +
    `title="${escapeHtml(title)}">${escapeHtml(name)}</button>`
  );
}

/** One page that needs no network. */
export function renderHtml(diagram: Diagram): string {
  const positions = layOut(diagram);
  const at = (vertex: Vertex): Position => positions.get(vertex)!;
  // In reading order, which is also the order of the Tab key.
  const vertices = diagram.vertices.sort(
    (a, b) => columnOf[a.kind] - columnOf[b.kind] || at(a).y - at(b).y,
  );
  const ids = new Map(vertices.map((vertex, index) => [vertex, `v${index}`]));
  const height = vertices.reduce((most, vertex) => Math.max(most, at(vertex).y + ROW_HEIGHT), 0);
  const paths = diagram.edges.map(({ from, to, style: look }) => {
    const kind = at(to).x < at(from).x ? 'back' : look;
    const ends = `data-from="${ids.get(from)}" data-to="${ids.get(to)}"`;
    return `<path class="${kind}" ${ends} d="${curve(at(from), at(to))}" marker-end="url(#tip)"/>`;
  });

  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<link rel="icon" href="data:,">
<title>Trigger graph</title>
<style>${style}</style>
<header>
<input type="search" aria-label="Find a name" placeholder="Find a name">
<h1>Trigger graph</h1>
<p>Pick a box to follow its causes and effects. Dashed: a required condition. Dotted: cancels. Pointing left: fired by a trigger.</p>
<p id="details" role="status">${vertices.length ? '' : 'No triggers were found.'}</p>
<div class="columns">${headings.map((heading) => `<h2>${heading}</h2>`).join('')}</div>
</header>
<main>
<svg height="${height}" aria-hidden="true">
<marker id="tip" markerWidth="6" markerHeight="6" refX="6" refY="3" orient="auto"><path d="M0 0L6 3L0 6z"/></marker>
${paths.join('\n')}
</svg>
${vertices.map((vertex) => box(vertex, ids.get(vertex)!, at(vertex))).join('\n')}
</main>
<script>${script}</script>
</html>`;
}
