/** In the app's colours. In print, all before the list fits one page of A4 or Letter. */
export const REPORT_STYLE = `
:root { color-scheme: light dark; --ink: #1c2024; --quiet: #60646c; --rule: #e0e1e6;
  --page: #fff; --card: #edf2fe; --accent: #3a5bc7; font-size: 15px; }
@media screen and (prefers-color-scheme: dark) {
  :root { --ink: #edeef0; --quiet: #b0b4ba; --rule: #2e3135; --page: #111113; --card: #182449;
    --accent: #9eb1ff; }
}
body { max-width: 58rem; margin: 0 auto; padding: 3rem 1.5rem; color: var(--ink);
  background: var(--page); font: 1rem/1.45 Inter, system-ui, sans-serif; overflow-wrap: anywhere;
  print-color-adjust: exact; }
header { display: flex; justify-content: space-between; color: var(--quiet); }
.brand { color: var(--accent); font-weight: 600; }
h1 { margin: 0.3rem 0 1rem; font-size: 1.9rem; line-height: 1.2; letter-spacing: -0.02em; }
h2 { margin: 1.2rem 0 0.3rem; color: var(--accent); font-size: 1.1rem; break-after: avoid; }
p { margin: 0 0 0.4rem; }
dl, dd { margin: 0; }
dt, th, small, .notes, .terms { color: var(--quiet); }
.figures { display: flex; gap: 0.75rem; margin-bottom: 0.8rem; }
.figures div { flex: auto; padding: 0.7rem 1rem; border-radius: 8px; background: var(--card); }
.figures b { font-size: 1.9rem; line-height: 1.25; }
.figures small { display: block; font-size: 0.9rem; }
.result { font-size: 1.1rem; }
.questions, .details { display: grid; grid-template-columns: repeat(auto-fit, minmax(20rem, 1fr));
  gap: 0 2.5rem; }
ol { margin: 0; padding-left: 1.6rem; }
.questions li { overflow: hidden; list-style-position: inside; margin-left: -1.6rem;
  text-overflow: ellipsis; white-space: nowrap; }
svg { width: 100%; margin-top: 1rem; break-inside: avoid; text-anchor: middle; }
svg text { fill: var(--quiet); font-size: 12px; }
svg line { stroke: var(--rule); }
svg polygon { fill: var(--accent); opacity: 0.12; }
svg polyline { fill: none; stroke: var(--accent); stroke-width: 2.5; stroke-linejoin: round; }
svg polyline.reference { stroke: var(--quiet); stroke-width: 1.8; stroke-dasharray: 5 4; }
svg circle { fill: var(--accent); }
.terms { font-size: 0.85rem; }
.list { margin-top: 2.5rem; break-before: page; }
table { width: 100%; border-collapse: collapse; font-size: 0.9rem; }
th, td { padding: 0.3rem 0.5rem; border-bottom: 1px solid var(--rule); text-align: left; }
th { font-weight: 600; vertical-align: bottom; }
td { vertical-align: top; unicode-bidi: plaintext; }
tr, .details section { break-inside: avoid; }
.number { text-align: right; font-variant-numeric: tabular-nums; overflow-wrap: normal; }
.whole { white-space: nowrap; }
.details div { display: flex; justify-content: space-between; gap: 1.5rem; padding: 0.3rem 0;
  border-bottom: 1px solid var(--rule); }
.details dt { flex: none; max-width: 60%; }
.details dd { text-align: right; white-space: pre-wrap; }
@page { margin: 14mm; }
@media print { :root { font-size: 12px; } body { max-width: none; padding: 0; } .list { margin: 0; } }
`;
