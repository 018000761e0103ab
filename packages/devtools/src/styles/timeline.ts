export const timelineStyles: string = /* css */ `
.timeline { display: grid; flex: 1; grid-template: minmax(0, 1fr) / minmax(0, 1fr) min(600px, 50%); min-height: 0; }
.timeline > .empty { grid-area: 1 / 1 / -1 / -1; }
.run-list, .detail { grid-area: 1 / 2; border-left: 1px solid var(--tg-line); }
[data-detail='true'] :is(.run-list, .empty) { visibility: hidden; }

.run-list { position: relative; overflow: auto; overflow-anchor: none; }
.run-list [role='option'] { position: absolute; inset-inline: 0; display: flex; padding: 0 12px; cursor: pointer; }
.run-list [role='option']:hover { background: var(--tg-sunken); }
.run-list:focus-visible { outline-width: 1px; }
.run-list:focus-visible [aria-selected='true'] { background: var(--tg-accent-wash); box-shadow: inset 3px 0 var(--tg-accent); }

.lanes { grid-area: 1 / 1; overflow: hidden auto; }
.lane { display: grid; grid-template-columns: min(200px, 32%) minmax(0, 1fr); border-bottom: 1px solid var(--tg-line); }
.lane-name { display: flex; flex-wrap: wrap; align-items: baseline; align-self: center; column-gap: 4px; padding: 0 8px 0 12px; font-weight: 500; }
.lane-name > * { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.lane-name small { font-weight: 400; }
.lane-name em { color: var(--tg-muted); }
.plot { position: relative; overflow: hidden; padding: 3px 0; }
.axis { position: sticky; z-index: 3; top: 0; height: 24px; background: var(--tg-surface); color: var(--tg-muted); font-size: 11px; }
.tick, .rule { position: absolute; inset-block: 0; border-left: 1px solid var(--tg-line); }
.tick { padding: 4px; white-space: nowrap; }
.rule { opacity: 0.6; }
.track { position: relative; height: 22px; }
.wait { position: absolute; top: 10px; border-top: 2px dotted var(--tg-edge); }
.bar, .point { position: absolute; z-index: 1; top: 2px; display: flex; align-items: center; height: 18px; color: var(--tg-ink); cursor: pointer; }
.bar { border-radius: 5px; background: var(--tg-wash); box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--tg-ink) 45%, transparent); }
.bar[data-status='aborted'] { border-right: 3px solid var(--tg-ink); border-radius: 5px 0 0 5px; }
.bar[data-status='running'] { border-radius: 5px 0 0 5px; }
.bar[data-status='waiting'] { border: 1px dashed var(--tg-edge); background: none; box-shadow: none; }
.bar[data-selected='true'], .point[data-selected='true'] .mark { z-index: 2; outline: 2px solid var(--tg-accent); outline-offset: 1px; }
.caption { padding: 0 4px 0 6px; font-size: 11px; font-weight: 500; white-space: nowrap; }
.caption.beside { position: absolute; left: 100%; margin-left: 3px; padding: 0 3px; border-radius: 4px; background: var(--tg-surface); }

@container (width < 700px) {
  .timeline { grid-template: fit-content(50%) minmax(0, 1fr) / minmax(0, 1fr); }
  .run-list { grid-area: 2 / 1; border-top: 1px solid var(--tg-edge); border-left: 0; }
  .detail { grid-area: 1 / 1 / -1; border: 0; }
  .lane-name { padding-right: 2px; font-size: 12px; }
  [data-detail='true'] .lanes { visibility: hidden; }
}
`;
