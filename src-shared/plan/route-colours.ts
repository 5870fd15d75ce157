/** Light and dark, legible as text on any surface. Red is left out, since it means loss. */
const ROUTE_COLOURS = [
  ['#1565b8', '#62aaf2'],
  ['#8a3fb5', '#c993ec'],
  ['#08747a', '#45c7c9'],
  ['#a3520a', '#f0a35e'],
  ['#b02a78', '#f28cc4'],
  ['#55700f', '#a9cb55'],
  ['#4b4fc9', '#a0a4fa'],
  ['#73593c', '#cdb393'],
] as const;

export function routeColour(routeIndex: number, dark = false): string {
  return ROUTE_COLOURS[routeIndex % ROUTE_COLOURS.length][dark ? 1 : 0];
}
