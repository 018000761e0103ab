export const styles: string = /* css */ `
:root {
  color-scheme: light dark;
  --surface: light-dark(#fff, #171923);
  --sunken: light-dark(#f6f7fb, #11131b);
  --line: light-dark(#e2e4ee, #2c3041);
  --edge: light-dark(#9298b2, #666d8a);
  --text: light-dark(#1b1d2b, #e9eaf3);
  --muted: light-dark(#5c6178, #a0a6bc);
  --accent: light-dark(#5246d6, #b0a9ff);
  --wash: light-dark(#eeecff, #2a2850);
  --brand: #5b4fe0;
  --good: light-dark(#136c45, #6fd9a6);
  --bad: light-dark(#b41f34, #ff9aa5);
  --warm: light-dark(#8a5300, #f2c069);
  --mono: ui-monospace, 'SF Mono', Menlo, Consolas, 'Liberation Mono', monospace;
  --tone: var(--accent);
}
.good, .state { --tone: var(--good); }
.bad { --tone: var(--bad); }
.quiet, .topic, .queue { --tone: var(--muted); }
.http { --tone: light-dark(#0b62a8, #82c2ff); }
.cron { --tone: var(--warm); }
.stream { --tone: light-dark(#a1298a, #f5a0e4); }

* { box-sizing: border-box; margin: 0; scrollbar-width: thin; }
body { background: var(--sunken); color: var(--text); font: 14px/1.45 Inter, system-ui, sans-serif; }
a { color: inherit; text-decoration: none; }
a.code { color: var(--accent); }
a.code:hover, td a:hover { text-decoration: underline; }
b, h1, h2 { font-weight: 600; }
h1 { font-size: 20px; }
h2 { font-size: 15px; }
small, .muted, .heading p, .empty p { color: var(--muted); }
.code, pre { font: 12.5px/1.6 var(--mono); }
pre { white-space: pre-wrap; overflow-wrap: anywhere; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
input, button { padding: 6px 12px; border: 1px solid var(--line); border-radius: 8px; background: var(--surface); color: inherit; font: inherit; }
button { font-weight: 500; cursor: pointer; }
button:hover { border-color: var(--accent); }
.primary { border-color: var(--brand); background: var(--brand); color: #fff; }

.bar { display: flex; flex-wrap: wrap; align-items: center; gap: 0 28px; padding: 0 24px; border-bottom: 1px solid var(--line); background: var(--surface); }
.brand { display: flex; align-items: center; gap: 8px; padding: 12px 0; }
.bar nav { display: flex; overflow-x: auto; }
.bar nav a { padding: 15px 12px 13px; border-bottom: 2px solid transparent; color: var(--muted); font-weight: 500; white-space: nowrap; }
.bar nav a:hover { color: var(--text); }
.bar nav [aria-current='true'] { border-color: var(--accent); color: var(--text); }
.live { margin-left: auto; color: var(--muted); font-size: 12px; --tone: var(--good); }
.live::before { content: ''; display: inline-block; width: 7px; height: 7px; margin-right: 6px; border-radius: 50%; background: var(--tone); }
.live[data-state='Paused'] { --tone: var(--warm); }
.live[data-state='Offline'] { --tone: var(--bad); }

main { display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px; max-width: 1280px; margin: auto; padding: 24px; overflow-wrap: anywhere; }
.card { border: 1px solid var(--line); border-radius: 12px; background: var(--surface); }
.scrolls { overflow-x: auto; }
.empty { padding: 56px 24px; text-align: center; }
.notice { padding: 8px 14px; border-radius: 8px; background: var(--wash); }
.search { display: flex; gap: 8px; }
.search input { width: 320px; min-width: 0; }
.chips { display: flex; flex-wrap: wrap; align-items: center; gap: 6px; }
.chips a { padding: 3px 12px; border: 1px solid var(--line); border-radius: 99px; background: var(--surface); font-size: 13px; }
.chips [aria-current='true'], .groups [aria-current='true'] { border-color: var(--accent); background: var(--wash); }
.badge { display: inline-block; margin-right: 4px; padding: 1px 8px; border-radius: 99px; background: color-mix(in srgb, var(--tone) 12%, transparent); color: var(--tone); font-size: 12px; font-weight: 500; white-space: nowrap; }

table { width: 100%; min-width: 560px; border-collapse: collapse; }
th, td { padding: 9px 16px; text-align: left; vertical-align: baseline; }
th { color: var(--muted); font-size: 12px; font-weight: 500; white-space: nowrap; }
td { border-top: 1px solid var(--line); }
td a.code, .figure { font-variant-numeric: tabular-nums; white-space: nowrap; }
.id { width: 25%; }
.nested { padding-left: calc(16px + 18px * var(--depth)); }
.reason { color: var(--muted); font-size: 12px; white-space: pre-wrap; }
.track { width: 38%; vertical-align: middle; }
.track i { display: block; min-width: 4px; height: 10px; border-radius: 3px; background: var(--tone); }

.graph { background-image: radial-gradient(var(--line) 1px, transparent 1px); background-size: 18px 18px; }
.graph svg { display: block; margin: auto; }
.graph marker { fill: var(--edge); }
.graph text { fill: var(--muted); stroke: var(--surface); stroke-width: 6px; paint-order: stroke; font-size: 12px; text-anchor: middle; dominant-baseline: middle; }
.link { fill: none; stroke: var(--edge); stroke-width: 1.5; marker-end: url(#arrow); }
.link[data-conditional='true'] { stroke-dasharray: 4 4; }
.node { height: 100%; padding: 4px 10px; border: 1px solid color-mix(in srgb, var(--tone) 40%, var(--surface)); border-radius: 23px; background: var(--surface); text-align: center; }
.node small, .node b { display: block; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.node small { color: var(--tone); font-size: 11px; }
.node b { font: 12.5px/1.4 var(--mono); }
.node.step { border-color: var(--accent); border-radius: 9px; background: var(--wash); }
.node.step b { font: 600 13px/1.35 Inter, system-ui, sans-serif; }
.node.step:hover b { text-decoration: underline; }
.node a { display: block; }
.node.problem { --tone: var(--bad); }

.split { display: grid; grid-template-columns: 260px minmax(0, 1fr); align-items: start; gap: 14px; }
.split .chips { margin-bottom: 10px; }
.groups { max-height: 75vh; padding: 6px; overflow-y: auto; }
.groups a { display: flex; align-items: center; justify-content: space-between; gap: 12px; padding: 6px 10px; border-radius: 8px; }
.groups small { display: block; font-size: 11px; }
.groups .muted, .letter form { flex: none; }
.letter { display: grid; gap: 10px; padding: 16px; }
.letter header { display: flex; align-items: start; justify-content: space-between; gap: 16px; }
.letter pre { padding: 8px 12px; border-radius: 8px; background: var(--sunken); }
.letter .error { background: color-mix(in srgb, var(--bad) 9%, transparent); color: var(--bad); }

@media (max-width: 720px) {
  .bar, main { padding-inline: 12px; }
  .bar nav { order: 1; width: 100%; }
  .bar nav a { padding-inline: 9px; }
  .split { grid-template-columns: minmax(0, 1fr); }
}
`;
