export const graphStyles: string = /* css */ `
.graph { flex: 1; overflow: auto; background: radial-gradient(var(--tg-line) 1px, transparent 0) 0 0 / 16px 16px local; }
.drawing { position: relative; margin: auto; }
.drawing svg { display: block; fill: none; stroke: var(--tg-edge); stroke-width: 1.25; }
.drawing polygon { fill: var(--tg-edge); stroke: none; }
.drawing [data-cancels='true'] { stroke-dasharray: 4 4; }
.drawing [data-lit='true'] { stroke: var(--tg-accent); stroke-width: 2; }
.node {
  position: absolute;
  display: grid;
  align-content: center;
  padding: 0 12px;
  border: 1px solid var(--tg-line);
  border-radius: 8px;
  background: var(--tg-sunken);
  line-height: 17px;
  translate: -50% -50%;
}
.node > * { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.node small { font-size: 11px; }
.node:not(.trigger) b { font: 12px/17px var(--tg-mono); }
.node.event { border-color: transparent; border-radius: 14px; background: var(--tg-accent-wash); color: var(--tg-accent); }
.node.trigger { border-color: var(--tg-edge); background: var(--tg-surface); box-shadow: 0 1px 3px #0001; }
.node[data-problem='true'] { border-color: var(--tg-bad); }
button.node:hover { border-color: var(--tg-accent); }

@container (width < 700px) {
  .node { padding: 0 7px; font-size: 12px; }
  .node:not(.trigger) b { font-family: inherit; font-size: 11px; }
}
`;
