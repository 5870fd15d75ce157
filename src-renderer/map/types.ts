import type { LatLon } from '@shared/geo/distance';
import type { Channel, Place, Zone } from '@shared/mission/schema';
import type { Leg } from '@shared/travel/leg';

/** A mission's `Site` is one of these. */
export interface MapSite extends Place {
  rate?: number;
  capacity?: number;
}

/** A point that belongs to a place, and is drawn with a line to it. */
export interface MapTie {
  point: LatLon;
  place: LatLon;
}

/** The circle from within which a place can be served. */
export interface MapReach extends LatLon {
  metres: number;
}

export interface MapRoute {
  /** In order. There is a gap where one does not begin at the end of the last. */
  legs: readonly Leg[];
  /** The calls that are made away from their places. */
  calls?: readonly MapTie[];
  /** Which of the route colours it takes. */
  colour: number;
  /** Dashed is for a proposal; faint is for a route that is out of date or in the background; broken enters a zone. */
  style?: 'dashed' | 'faint' | 'broken';
}

export interface MapFerry extends LatLon {
  number: number;
  /** Which of the route colours it takes. */
  colour: number;
  /** At a stop, where its badge steps aside to leave the site in view. */
  calling?: boolean;
  down?: boolean;
}

/** A cluster or a radio group: an outline around its members, with spokes to its hub if it has one. */
export interface MapArea {
  members: readonly LatLon[];
  hub?: LatLon;
}

export type Mark = 'urgent' | 'caution';

export type DetailRow = [label: string, value: string];

/** What to draw. A list counts as changed when it is a new list. */
export interface MapContent {
  sites: readonly MapSite[];
  base?: Place;
  routes?: readonly MapRoute[];
  /** How full each site's ring is, from 0 to 1, in the order of `sites`. Without a capacity, a ring never alarms. */
  fills?: ArrayLike<number>;
  /** Alerts, by site id. If left out, a site is marked by its fill. */
  marks?: ReadonlyMap<string, Mark>;
  /** A status colour for the whole ring, by site id, where there are no fills to show. */
  tones?: ReadonlyMap<string, 'ok' | Mark>;
  ferries?: readonly MapFerry[];
  /** The ferries will stay where they are, so names keep clear of them. */
  parked?: boolean;
  areas?: readonly MapArea[];
  zones?: readonly Zone[];
  /** Metres, drawn as a band along the edge of each zone that is on. */
  clearance?: number;
  selectedZone?: string;
  /** They are drawn as water, over the land of the map beneath. */
  channels?: readonly Channel[];
  selectedChannel?: string;
  /** The ids of zones that shut a place off, or that a leg breaks. */
  blamedZones?: ReadonlySet<string>;
  reaches?: readonly MapReach[];
  /** For places that cannot be reached, the nearest points that ferries can get to. */
  openings?: readonly MapTie[];
  selected?: ReadonlySet<string>;
  selectedFerry?: number;
}

/** What the operator may do. A gesture with no action here is off. */
export interface MapActions {
  /** The whole new selection, with the site picked last at the end. */
  onselect?: (ids: string[]) => void;
  onferry?: (number: number) => void;
  /** A click on open map while `placing`, or a double click. */
  onplace?: (position: LatLon) => void;
  /** New positions by id. The base moves alone. */
  onmove?: (positions: Map<string, LatLon>) => void;
  ondelete?: (ids: string[]) => void;
}
