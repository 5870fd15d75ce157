/** The colours that routes have in the console's light theme. */
const ROUTE_COLOURS = '#1565b8 #8a3fb5 #08747a #a3520a #b02a78 #55700f #4b4fc9 #73593c'.split(' ');

export function routeColour(routeIndex: number): string {
  return ROUTE_COLOURS[routeIndex % ROUTE_COLOURS.length];
}
