export const featureStyles: string = /* css */ `
.features { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(300px, 100%), 1fr)); gap: 8px; overflow: auto; padding: 12px; }
.feature { padding: 10px 12px; border: 1px solid var(--tg-line); border-radius: 10px; overflow-wrap: anywhere; }
.feature-head { display: flex; align-items: baseline; gap: 8px; margin-bottom: 6px; }
.feature-head small { display: inline-block; margin-left: 4px; }
.feature-head .badge { flex: none; margin-left: auto; }
.feature-reason { margin-bottom: 4px; color: var(--tg-ink); white-space: pre-line; }
.feature dl { display: block; }
.feature dl div { display: grid; grid-template-columns: 84px minmax(0, 1fr); align-items: baseline; }
.feature dt { color: var(--tg-muted); font-size: 12px; }
`;
