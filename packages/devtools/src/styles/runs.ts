// A status has a colour and a shape, so that it can be told without seeing colours.
export const runStyles: string = /* css */ `
[data-status='fired'] { --tg-ink: light-dark(#0b6841, #6fdfab); --tg-wash: light-dark(#d9f4e6, #15372c); }
[data-status='aborted'] { --tg-ink: light-dark(#854900, #f5c26f); --tg-wash: light-dark(#fdebc8, #3d2f16); }
[data-status='errored'], [data-status='unheard'] { --tg-ink: var(--tg-bad); --tg-wash: light-dark(#ffe4e7, #431e27); }
[data-status='skipped'], [data-status='waiting'] { --tg-ink: light-dark(#4f546b, #b9bed1); --tg-wash: light-dark(#eceef5, #292d3d); }
[data-status='running'] { --tg-ink: var(--tg-accent); --tg-wash: var(--tg-accent-wash); }

.mark {
  flex: none;
  width: 10px;
  height: 10px;
  border: 2px solid var(--tg-ink);
  border-radius: 50%;
  background: var(--tg-ink);
}
:is([data-status='skipped'], [data-status='waiting'], [data-status='unheard']) > .mark { background: var(--tg-surface); }
[data-status='aborted'] > .mark { background: linear-gradient(90deg, var(--tg-ink) 50%, var(--tg-surface) 0); }
[data-status='errored'] > .mark { border-radius: 1px; rotate: 45deg; scale: 0.9; }

.badge {
  padding: 1px 8px;
  border-radius: 10px;
  background: var(--tg-wash);
  color: var(--tg-ink);
  font-size: 11.5px;
  font-weight: 500;
}
.badge, .names { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.run-line { display: flex; align-items: center; gap: 8px; width: 100%; min-width: 0; }
.run-line .badge { flex: none; max-width: 50%; }
.names { flex: 1; }
.names b { font-weight: 500; }
.run-line time { flex: none; min-width: 42px; color: var(--tg-muted); font-size: 11px; font-variant-numeric: tabular-nums; text-align: right; }
.names samp { font-size: 11.5px; }
.names code { color: var(--tg-muted); font-size: 11.5px; }
.run-link { display: flex; width: 100%; min-width: 0; padding: 4px 8px; border-radius: 6px; }
button.run-link:hover, .run-link[aria-current] { background: var(--tg-accent-wash); }

.detail { overflow: auto; padding: 0 14px 14px; background: var(--tg-surface); overflow-wrap: anywhere; }
.detail:focus-visible { outline-width: 1px; }
.detail-head { display: flex; align-items: center; gap: 6px; min-height: 40px; margin-left: -8px; }
.detail-head h2 { flex: 1 1 auto; }
.detail-head small { text-align: right; }
.detail h3, .fire-box label {
  display: block;
  margin: 12px 0 4px;
  color: var(--tg-muted);
  font-size: 11px;
  font-weight: 600;
  letter-spacing: 0.04em;
  text-transform: uppercase;
}
.detail pre { margin-top: 4px; }
.verdict { padding: 6px 10px; border-radius: 8px; background: var(--tg-wash); }
.verdict > b { margin-right: 4px; text-transform: capitalize; }
.verdict > b, .verdict > code { color: var(--tg-ink); }
.verdict .run-link { margin-top: 6px; background: var(--tg-surface); }
.evidence { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 3px 10px; margin-top: 6px; padding: 6px 10px; border: 1px solid var(--tg-line); border-radius: 8px; font: 12px/1.45 var(--tg-mono); }
.evidence div { display: contents; }
.evidence dt { max-width: 140px; color: var(--tg-accent); }
.evidence [data-source='true'] { display: block; grid-column: 1 / -1; }
.evidence [data-source='true'] > * { display: inline; color: var(--tg-muted); }
.evidence [data-source='true'] dt::after { content: ':'; }
.tasks li { overflow: hidden; padding-left: 8px; border-left: 2px solid var(--tg-edge); text-overflow: ellipsis; white-space: nowrap; }
.detail .tasks li { white-space: normal; }
.plot .tasks { position: relative; }
.test { display: grid; gap: 4px; margin-bottom: 8px; }
.test textarea { width: 100%; background: var(--tg-sunken); resize: vertical; }
.link { color: var(--tg-accent); text-decoration: underline; text-underline-offset: 3px; }
.tree ul { margin-left: 12px; border-left: 1px solid var(--tg-edge); }
.tree ul ul ul ul ul ul { margin-left: 0; border: 0; }
.actions li + li { margin-top: 8px; }
`;
