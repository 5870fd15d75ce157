export const STYLE = `
@page { margin: 14mm; }
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
html { color: #17212d; background: #fff; font: 13px/1.45 Inter, system-ui, sans-serif; }
body { max-width: 900px; margin: 32px auto; padding: 0 24px; }
h1 { margin: 0; font-size: 24px; line-height: 1.2; }
h2 { margin: 22px 0 6px; font-size: 16px; }
h1, td, p { overflow-wrap: anywhere; }
h2, h2 + p, tr.heading { break-after: avoid; }
p { margin: 4px 0; }
.muted, dt, th, figcaption { color: #556375; }
dl { display: flex; flex-wrap: wrap; gap: 6px 28px; margin: 14px 0; }
dt, th, figcaption { font-size: 11px; font-weight: 500; }
dd { margin: 0; font-size: 15px; font-weight: 600; }
figure { margin: 0; break-inside: avoid; }
svg { display: block; width: 100%; margin-bottom: 4px; border: 1px solid #b9c2cd; border-radius: 6px; }
.caution { margin: 12px 0; padding: 7px 12px; border-left: 3px solid #8f5a00; background: #fdf4e0; break-inside: avoid; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 3px 8px; border-bottom: 1px solid #dde2e8; text-align: left; vertical-align: top; }
th { border-bottom-color: #17212d; white-space: nowrap; }
tr { break-inside: avoid; }
.number { text-align: right; }
.number, .position { font-variant-numeric: tabular-nums; white-space: nowrap; }
tr.heading td { background: #f0f3f7; font-size: 11px; font-weight: 600; }
tr.base td:nth-child(2), tr.base td:nth-child(6) { font-weight: 600; }
td .muted { font-weight: 400; white-space: nowrap; }
.swatch { display: inline-block; width: 18px; height: 4px; margin-right: 7px; border-radius: 2px; vertical-align: middle; }
.day h2 { margin-top: 34px; font-size: 19px; }
.sortie + .sortie { break-inside: avoid; }
.sortie h3 { margin: 16px 0 0; font-size: 13px; break-after: avoid; }
.sortie p { margin: 0 0 2px; font-size: 11px; break-after: avoid; }
.sortie td { padding: 5px 6px; }
.sortie th { padding: 3px 6px; }
.sortie tr.base td:nth-child(4) { font-weight: 600; }
.sortie td:nth-child(2) { width: 26%; }
.sortie td .muted { display: inline-block; font-size: 0.9em; }
.tick { width: 38px; }
.notes { width: 13%; border-left: 1px solid #dde2e8; }
.box { display: block; width: 14px; height: 14px; margin-top: 1px; border: 1.3px solid #17212d; border-radius: 2px; }
@media print {
  html { font-size: 11.5px; }
  body { max-width: none; margin: 0; padding: 0; }
  section { break-before: page; }
  section h2, .day h2 { margin-top: 0; }
}
`;
