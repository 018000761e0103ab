export const whyNotStyles: string = /* css */ `
.why-not { display: grid; flex: 1; grid-template: minmax(0, 1fr) / min(260px, 26%) minmax(0, 1fr) min(320px, 28%); min-height: 0; }
.why-not > .empty { grid-column: 2 / -1; }
.events { display: flex; flex-direction: column; border-right: 1px solid var(--tg-line); background: var(--tg-sunken); }
.events .filter { flex: none; min-width: 0; margin: 6px 12px; }
.events ul { overflow: auto; padding: 0 12px 8px; }
.events button { display: flex; align-items: center; justify-content: space-between; gap: 6px; width: 100%; padding: 5px 8px; border-radius: 6px; }
.events button code { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.events .badge { flex: none; }
.events button:hover, .events [aria-current='true'] { background: var(--tg-accent-wash); color: var(--tg-accent); }

.answers { overflow: auto; padding: 12px 16px; overflow-wrap: anywhere; }
.answers h2 { margin-bottom: 10px; font-size: 14px; }
.answers h2 code { color: var(--tg-accent); font-size: 13px; }
.card { display: grid; grid-template-columns: minmax(0, 1fr); gap: 6px; margin-bottom: 8px; padding: 10px 12px; border: 1px solid var(--tg-line); border-radius: 10px; }
.card-head, .last-run { display: flex; align-items: center; justify-content: space-between; gap: 8px; }
.last-run { margin-bottom: -4px; padding-top: 4px; border-top: 1px solid var(--tg-line); }
.last-run small { flex: none; }
.answer .badge { margin-right: 4px; }
[role='switch'] { flex: none; width: 34px; height: 20px; padding: 3px; border-radius: 10px; background: light-dark(#8288a0, #666c87); }
[role='switch']::before { content: ''; display: block; width: 14px; height: 14px; border-radius: 50%; background: #fff; }
[role='switch'][aria-checked='true'] { padding-left: 17px; background: var(--tg-brand); }
[role='switch']:focus-visible { outline-offset: 2px; }

.fire-box { overflow: auto; padding: 4px 14px 14px; border-left: 1px solid var(--tg-line); overflow-wrap: anywhere; }
.fire-box textarea { display: block; width: 100%; background: var(--tg-sunken); resize: vertical; }
.fire-box [aria-invalid='true'] { border-color: var(--tg-bad); }
.fire-box .problem { margin: 8px 0; font-size: 12px; }
.fire-row { display: flex; gap: 8px; }
.fire-row select { flex: 1; min-width: 0; }
.fire-row .primary { flex: none; }

@container (width < 700px) {
  .why-not { display: block; overflow: auto; }
  .events { border-right: 0; border-bottom: 1px solid var(--tg-line); }
  .events ul { display: flex; }
  .answers { padding: 12px 12px 0; }
  .fire-box { padding: 0 12px 12px; border: 0; }
}
`;
