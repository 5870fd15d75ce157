import { InputError } from '../common/errors';

/** A tile on the web's usual grid, with rows counted from the north. */
export interface TileAddress {
  z: number;
  x: number;
  y: number;
}

/** Fills in a tile address. {-y} counts rows from the south; {s} and {r} are Leaflet's server letter and sharpness. */
export function tileUrl(template: string, { z, x, y }: TileAddress): string {
  const values = new Map(Object.entries({ z, x, y, '-y': 2 ** z - 1 - y, s: 'a', r: '' }));
  return template.replace(/\{(-?\w+)\}/g, (field, name: string) => String(values.get(name) ?? field));
}

/** Throws if a tile address cannot work, and otherwise gives its server. */
export function checkTileTemplate(template: string): { host: string } {
  const url = tileUrl(template, { z: 0, x: 0, y: 0 });
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url))
    throw new InputError('A tile address starts with https:// or http://.');
  if (!template.includes('{z}') || !template.includes('{x}') || !/\{-?y\}/.test(template)) {
    throw new InputError('A tile address needs {z}, {x} and {y} where the tile’s numbers go.');
  }
  const unknown = /\{.*?\}/.exec(url);
  if (unknown) throw new InputError(`Put the real value in place of ${unknown[0]}.`);
  return { host: new URL(url).host };
}
