/** Every colour in the console, as [light, dark]. Styles read `textMuted` as `var(--text-muted)`. */
const TOKENS = {
  surface: ['#ffffff', '#182029'],
  surfaceSunken: ['#f4f6f9', '#121920'],
  surfaceRaised: ['#ffffff', '#202a35'],
  hover: ['#f0f3f7', '#242f3b'],
  selected: ['#e5f0fc', '#1c3249'],
  border: ['#dde2e8', '#2d3845'],
  borderStrong: ['#b9c2cd', '#4a5869'],
  text: ['#17212d', '#e7ecf2'],
  textMuted: ['#556375', '#9dabbb'],
  accent: ['#1565b8', '#62aaf2'],
  accentHover: ['#11559c', '#84bdf6'],
  onAccent: ['#ffffff', '#0c1722'],
  ok: ['#17773f', '#52c88a'],
  caution: ['#8f5a00', '#f3b64a'],
  urgent: ['#bf2a20', '#ff7d75'],
  cautionSoft: ['#fdf4e0', '#332b19'],
  urgentSoft: ['#fdeeec', '#382225'],
  track: ['#dde2e8', '#37434f'],
  scrim: ['#17212d66', '#00000099'],
  shadow: ['#17212d29', '#00000080'],
  mapSea: ['#dbe9f3', '#0e1a25'],
  mapLand: ['#f6f4ec', '#26313c'],
  mapCoast: ['#b4bfc5', '#3d4b59'],
  mapBorder: ['#bfb8a8', '#526070'],
  mapBarredLand: ['#e6dcbf', '#3b4349'],
  mapShore: ['#9c9070', '#6d7780'],
  mapKeepOut: ['#6a5585', '#b3a2d1'],
  mapKeepIn: ['#2c7565', '#6cc2ae'],
  mapReach: ['#3d6a94', '#8fb4d6'],
  mapGrid: ['#17212d14', '#e7ecf212'],
  mapLabel: ['#17212d', '#e7ecf2'],
  mapHalo: ['#ffffffd9', '#0e1a25d9'],
  mapSite: ['#ffffff', '#182029'],
  mapRing: ['#bcc4cd', '#4d5966'],
} as const;

export type Colours = Record<keyof typeof TOKENS, string>;

export const FONT_FAMILY = "'Inter Variable', system-ui, sans-serif";

export function coloursFor(dark: boolean): Colours {
  return Object.fromEntries(Object.entries(TOKENS).map(([name, pair]) => [name, pair[dark ? 1 : 0]])) as Colours;
}
