/** As `scripts/coordinate-systems.ts` packs it. Many systems share an area, which they give by its index. */
export interface Catalogue {
  systems: [code: number, name: string, definition: string, area: number, datum: string, isRough: 0 | 1][];
  areas: [name: string, north: number, west: number, south: number, east: number][];
}

/** Where a system is meant to be used. `west` is greater than `east` across the 180th meridian. */
export interface Area {
  name: string;
  north: number;
  west: number;
  south: number;
  east: number;
}

export interface ListedSystem {
  code: number;
  name: string;
  /** In PROJ's notation. */
  definition: string;
  area: Area;
  /** The name of a geographic system's datum. Empty for the others. */
  datum: string;
  /** Whether its datum's shift to WGS84 may be hundreds of metres out. */
  isRough: boolean;
}
