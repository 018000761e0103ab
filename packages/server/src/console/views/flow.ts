import { html } from 'hono/html';
import { drawFlow, type Drawing } from '../flow-graph.ts';
import { choice, countOf, empty, heading, linkTo, type Markup, type View } from './parts.ts';

function link({ path, label, isConditional, x, y }: Drawing['links'][number]): Markup {
  return html`<path class="link" d="${path}" data-conditional="${String(isConditional)}" />
    ${label && html`<text x="${x}" y="${y}">${label}</text>`}`;
}

function node(placed: Drawing['nodes'][number]): Markup {
  const { kind, name, caption, description, hasProblem, x, y, width, height } = placed;
  const label = html`<small>${caption}</small><b>${name}</b>`;
  return html`<foreignObject
    x="${x - width / 2}"
    y="${y - height / 2}"
    width="${width}"
    height="${height}"
  >
    <div class="node ${kind} ${hasProblem && 'problem'}" title="${description ?? name}">
      ${kind === 'step' ? html`<a href="${linkTo('/runs', { step: name })}">${label}</a>` : label}
    </div>
  </foreignObject>`;
}

function picture({ width, height, nodes, links }: Drawing): Markup {
  return html`<div class="card scrolls graph">
    <svg width="${width}" height="${height}" aria-label="Flow graph">
      <marker
        id="arrow"
        viewBox="0 0 8 8"
        refX="8"
        refY="4"
        markerWidth="5"
        markerHeight="5"
        orient="auto"
      >
        <path d="M0 0L8 4L0 8z" />
      </marker>
      ${links.map(link)} ${nodes.map(node)}
    </svg>
  </div>`;
}

export const flowView: View = {
  path: '',
  title: 'Flow',
  render({ steps }, { flow }) {
    const flows = [...new Set(steps.flatMap(({ config }) => config.flows ?? []))].sort();
    const shown = steps.filter(({ config }) => flow === undefined || config.flows?.includes(flow));
    const choices = html`<nav class="chips" aria-label="Flows">
      ${choice('All steps', linkTo(''), flow === undefined)}
      ${flows.map((name) => choice(name, linkTo('', { flow: name }), name === flow))}
    </nav>`;
    return html`${heading('Flow', `${countOf(shown.length, 'step')}. A dashed line has a condition.`)}
    ${flows.length > 0 && choices}
    ${shown.length > 0 ? picture(drawFlow(shown, steps)) : empty('No steps', 'Save a *.step.ts file in the steps folder, and it appears here.')}`;
  },
};
