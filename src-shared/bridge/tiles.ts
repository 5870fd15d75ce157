export type TileCalls = Record<never, never>;

export type TileEvents = Record<never, never>;
