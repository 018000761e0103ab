// Sizes are in px, as rem is the page's to change. An important rule for :host beats the page's.
export const frameStyles: string = /* css */ `
:host { all: initial !important; display: contents !important; }
:host([embedded]) { display: block !important; }
:host([embedded][open]) { height: 100% !important; }
:host::before, :host::after { content: none !important; }

.frame {
  all: initial;
  display: block;
  direction: ltr;
  color-scheme: light dark;
  --tg-surface: light-dark(#fff, #171923);
  --tg-sunken: light-dark(#f6f7fb, #11131b);
  --tg-line: light-dark(#e2e4ee, #2c3041);
  --tg-edge: light-dark(#a9aec4, #555b75);
  --tg-text: light-dark(#1b1d2b, #e9eaf3);
  --tg-muted: light-dark(#5c6178, #a0a6bc);
  --tg-accent: light-dark(#5246d6, #b0a9ff);
  --tg-accent-wash: light-dark(#eeecff, #2a2850);
  --tg-brand: #5b4fe0;
  --tg-bad: light-dark(#b41f34, #ff9aa5);
  --tg-mono: ui-monospace, 'SF Mono', Menlo, Consolas, 'Liberation Mono', monospace;
  color: var(--tg-text);
  font: 13px/1.45 Inter, system-ui, sans-serif;
}
.floating { position: fixed; z-index: 2147483647; inset: auto 0 0; }
.embedded, .embedded .shell { height: 100%; }
@media print { .floating { display: none; } }

* { box-sizing: border-box; margin: 0; scrollbar-width: thin; }
ul { padding: 0; list-style: none; }
b, strong, h2, h3 { font-weight: 600; }
h2, h3 { font-size: 13px; }
small, .note { color: var(--tg-muted); font-size: 12px; }
code, pre, samp, textarea { font: 12px/1.5 var(--tg-mono); }
pre {
  padding: 6px 10px;
  border: 1px solid var(--tg-line);
  border-radius: 6px;
  background: var(--tg-sunken);
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
button, input, select { color: inherit; font: inherit; }
button { padding: 0; border: 0; background: none; text-align: left; cursor: pointer; }
input, select, textarea {
  padding: 4px 8px;
  border: 1px solid var(--tg-line);
  border-radius: 7px;
  background: var(--tg-surface);
  color: inherit;
}
input, select { height: 28px; }
::placeholder { color: var(--tg-muted); }
:focus-visible { outline: 2px solid var(--tg-accent); outline-offset: -2px; }
.problem { color: var(--tg-bad); }
.note { padding: 6px 12px; }

.icon {
  flex: none;
  width: 16px;
  height: 16px;
  fill: none;
  stroke: currentColor;
  stroke-width: 1.5;
  stroke-linecap: round;
  stroke-linejoin: round;
}
.icon-button, .logo { display: grid; flex: none; place-items: center; border-radius: 7px; }
.icon-button { width: 28px; height: 28px; color: var(--tg-muted); }
.icon-button:hover { background: var(--tg-accent-wash); color: var(--tg-accent); }
.logo { width: 22px; height: 22px; }
.logo, .launcher, .primary { background: var(--tg-brand); color: #fff; font-weight: 600; }
.logo .icon, .launcher .icon { fill: currentColor; stroke: none; }
.primary { padding: 5px 18px; border-radius: 7px; }
.secondary { flex: none; padding: 3px 10px; border: 1px solid var(--tg-edge); border-radius: 7px; font-size: 12px; font-weight: 500; }
.secondary:hover { border-color: var(--tg-accent); color: var(--tg-accent); }
.primary:focus-visible, .launcher:focus-visible { outline-offset: 2px; }
.launcher {
  display: flex;
  align-items: center;
  gap: 4px;
  padding: 7px 14px 7px 10px;
  border-radius: 18px;
  box-shadow: 0 4px 14px #0004;
}
.floating .launcher { position: absolute; right: 12px; bottom: 12px; }

.panel {
  container-type: size;
  display: flex;
  flex-direction: column;
  overflow: hidden;
  background: var(--tg-surface);
}
.floating .panel {
  height: min(420px, 70dvh);
  border-top: 1px solid var(--tg-line);
  box-shadow: 0 -8px 28px light-dark(#1b1d2b1a, #0008);
}
.floating .panel[data-tall='true'] { height: 92dvh; }
.embedded .panel {
  height: 100%;
  min-height: 300px;
  border: 1px solid var(--tg-line);
  border-radius: 14px;
}
.embedded .resize { display: none; }

.head, .toolbar {
  display: flex;
  flex: none;
  align-items: center;
  gap: 6px;
  height: 40px;
  padding: 0 8px 0 12px;
  border-bottom: 1px solid var(--tg-line);
}
.brand { margin: 0 12px 0 2px; }
[role='tablist'] { display: flex; flex: 1; align-self: stretch; overflow: auto hidden; }
[role='tab'] { padding: 0 12px; color: var(--tg-muted); font-weight: 500; white-space: nowrap; }
[role='tab']:hover { color: var(--tg-text); }
[role='tab'][aria-selected='true'] { box-shadow: inset 0 -2px var(--tg-accent); color: var(--tg-accent); }
.view { display: flex; flex: 1; flex-direction: column; min-height: 0; }
.toolbar { background: var(--tg-sunken); }
.toolbar .filter { flex: 0 1 240px; min-width: 0; }
.tally, .legend { padding: 0 4px; color: var(--tg-muted); font-size: 12px; white-space: nowrap; }
.tally { margin-right: auto; font-variant-numeric: tabular-nums; }
.empty {
  display: grid;
  flex: 1;
  place-content: center;
  justify-items: center;
  gap: 6px;
  padding: 24px;
  text-align: center;
}
.empty strong { font-size: 15px; }
.empty p { max-width: 460px; color: var(--tg-muted); }

@container (width < 700px) {
  .brand, .legend { display: none; }
}
@container (width < 440px) {
  [role='tab'] { padding: 0 7px; }
  .toolbar { flex-wrap: wrap; row-gap: 0; height: auto; padding-block: 5px 2px; }
  .toolbar .filter { flex: 1 1 150px; }
  .tally { order: 1; width: 100%; }
}
@container (width < 390px) {
  .logo { display: none; }
  .head { gap: 0; padding: 0 4px; }
  [role='tab'] { padding: 0 5px; }
}
`;
