export const REPORT_STYLE = `
:root { color-scheme: light dark; --ink: #1c2024; --quiet: #60646c; --rule: #e0e1e6;
  --page: #fff; --card: #f6f8fa; --accent: #0d7a70; }
@media screen and (prefers-color-scheme: dark) {
  :root { --ink: #edeef0; --quiet: #b0b4ba; --rule: #2e3135; --page: #111113; --card: #1a1c1e;
    --accent: #3dd6c3; }
}
body { max-width: 56rem; margin: 0 auto; padding: 3rem 1.5rem; color: var(--ink);
  background: var(--page); font: 15px/1.55 system-ui, sans-serif; }
h1 { margin: 0.2rem 0 0.6rem; font-size: 2rem; line-height: 1.2; letter-spacing: -0.02em; }
h2 { margin: 2.6rem 0 0.7rem; font-size: 1.1rem; break-after: avoid; }
h1, dd, .notes { overflow-wrap: anywhere; }
dl, dd { margin: 0; }
dt, th, footer, .notes { color: var(--quiet); }
.brand { margin: 0; color: var(--accent); font-size: 0.8rem; font-weight: 600;
  letter-spacing: 0.08em; text-transform: uppercase; }
.result { margin: 0 0 0.4rem; font-size: 1.15rem; }
.notes { margin: 0; white-space: pre-wrap; }
.figures, .facts { display: grid; grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr)); }
.figures { gap: 0.75rem; margin-top: 1.6rem; }
.figures div { padding: 0.8rem 1rem; border-radius: 10px; background: var(--card); }
.figures dd { font-size: 1.7rem; font-weight: 650; line-height: 1.25; }
.figures div:first-child dd { color: var(--accent); }
.facts { gap: 0 3rem; grid-template-columns: repeat(auto-fit, minmax(18rem, 1fr)); }
.facts div { display: flex; justify-content: space-between; gap: 1.5rem; padding: 0.35rem 0;
  border-bottom: 1px solid var(--rule); }
.facts dt { flex: none; }
.questions { display: grid; grid-template-columns: repeat(auto-fit, minmax(18rem, 1fr)); gap: 0 2.5rem; }
.questions h2 { margin: 1.3rem 0 0.25rem; }
.questions p { margin: 0 0 0.4rem; overflow-wrap: anywhere; }
.questions ol { margin: 0; padding-left: 1.8rem; overflow-wrap: anywhere; }
.details { break-before: page; }
svg { width: 100%; margin-top: 1.2rem; break-inside: avoid; text-anchor: middle; }
svg text { fill: var(--quiet); font-size: 12px; }
svg line { stroke: var(--rule); }
svg polygon { fill: var(--accent); opacity: 0.1; }
svg polyline { fill: none; stroke: var(--accent); stroke-width: 2.5; stroke-linejoin: round; }
svg polyline.reference { stroke: var(--quiet); stroke-width: 1.8; stroke-dasharray: 5 4; }
svg circle { fill: var(--accent); }
.list { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 0.9rem; }
th, td { padding: 0.35rem 0.6rem; border-bottom: 1px solid var(--rule); text-align: left; }
th { font-weight: 600; vertical-align: bottom; }
td { unicode-bidi: plaintext; }
tr { break-inside: avoid; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
footer { margin-top: 2.6rem; font-size: 0.85rem; }
@page { margin: 14mm; }
@page wide { size: landscape; }
.wide { page: wide; }
@media print { html { font-size: 12.5px; } body { max-width: none; padding: 0; font-size: 12px; }
  .figures dd { font-size: 1.3rem; }
  .list { overflow: visible; font-size: 0.9em; } .list table { font-size: 0.75rem; }
  .list :is(th, td) { padding-inline: 0.3rem; } }
`;
