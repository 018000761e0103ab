// The style and script of the HTML page. No name from a project is ever written into them.
import { BOX, COLUMN_WIDTH } from './layout.ts';

export const style = `
:root { color-scheme: light dark; --page: #fafafb; --ink: #1c1e26; --soft: #5d6272; --line: #9aa0b1;
  --component: #64748b; --event: #2563eb; --cond: #b45309; --trigger: #7c3aed; --action: #047857; --cancel: #dc2626; }
@media (prefers-color-scheme: dark) { :root { --page: #14151a; --ink: #ecedf2; --soft: #a3a8b8; --line: #646a7c;
  --component: #94a3b8; --event: #60a5fa; --cond: #fbbf24; --trigger: #a78bfa; --action: #34d399; --cancel: #f87171; } }
* { box-sizing: border-box; }
body { width: ${3 * COLUMN_WIDTH + BOX.width + 48}px; margin: 0 auto; padding: 0 24px 32px;
  background: var(--page); color: var(--ink); font: 14px/1.5 system-ui, sans-serif; }
header { position: sticky; top: 0; z-index: 1; padding: 18px 0 10px; background: var(--page); }
h1 { margin: 0; font-size: 20px; }
p { margin: 2px 0; color: var(--soft); }
#details { height: 21px; overflow: hidden; color: var(--ink); text-overflow: ellipsis; white-space: nowrap; }
input { float: right; width: ${BOX.width}px; padding: 6px 10px; border: 1px solid var(--line); border-radius: 7px;
  background: none; font: inherit; }
.columns { display: grid; grid-template-columns: repeat(3, ${COLUMN_WIDTH}px) auto; margin-top: 10px; }
h2 { margin: 0; color: var(--soft); font-size: 12px; letter-spacing: .05em; text-transform: uppercase; }
main { position: relative; margin-top: 4px; }
svg { display: block; width: 100%; overflow: visible; fill: none; stroke: var(--line); stroke-width: 1.3; }
path.condition { stroke: var(--cond); stroke-dasharray: 5 4; }
path.cancel { stroke: var(--cancel); stroke-dasharray: 2 3; }
path.back { stroke: var(--trigger); }
marker path { fill: var(--line); stroke: none; }
button { position: absolute; width: ${BOX.width}px; height: ${BOX.height}px; padding: 0 12px; overflow: hidden;
  border: 1px solid var(--tone); border-radius: 7px; background: color-mix(in srgb, var(--tone) 11%, var(--page));
  color: inherit; font: 13px ui-monospace, monospace; text-align: left; text-overflow: ellipsis; white-space: pre; cursor: pointer; }
button.component { --tone: var(--component); }
button.event { --tone: var(--event); border-radius: 16px; }
button.cond { --tone: var(--cond); border-style: dashed; }
button.trigger { --tone: var(--trigger); font-weight: 600; }
button.action { --tone: var(--action); }
button[aria-pressed=true] { box-shadow: 0 0 0 2px var(--tone); }
.faded { opacity: .15; }
`;

export const script = `
const boxes = [...document.querySelectorAll('main button')];
const paths = [...document.querySelectorAll('path[data-from]')];
const search = document.querySelector('input');

function reach(starts, near, far) {
  const next = new Map(boxes.map((box) => [box.id, []]));
  for (const { dataset } of paths) next.get(dataset[near]).push(dataset[far]);
  const found = new Set(starts.map((box) => box.id));
  for (const id of found) next.get(id).forEach((other) => found.add(other));
  return found;
}

function highlight(picked) {
  const sides = picked && [reach(picked, 'from', 'to'), reach(picked, 'to', 'from')];
  const isFaded = (...ids) => !!sides && !sides.some((side) => ids.every((id) => side.has(id)));
  const chosen = new Set(picked);
  for (const box of boxes) {
    box.classList.toggle('faded', isFaded(box.id));
    box.setAttribute('aria-pressed', chosen.has(box));
  }
  for (const path of paths) path.classList.toggle('faded', isFaded(path.dataset.from, path.dataset.to));
  document.getElementById('details').textContent = chosen.size === 1 ? picked[0].title : '';
}

document.querySelector('main').addEventListener('click', ({ target }) => {
  search.value = '';
  highlight(target.getAttribute('aria-pressed') === 'false' ? [target] : undefined);
});
search.addEventListener('input', () => {
  const query = search.value.trim().toLowerCase();
  const matches = boxes.filter((box) => box.textContent.toLowerCase().includes(query));
  highlight(query ? matches : undefined);
  if (query) matches[0]?.scrollIntoView({ block: 'center' });
});
addEventListener('keydown', ({ key }) => key === 'Escape' && highlight());
`;
