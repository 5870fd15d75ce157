import { placeIndexesOf, placesOf } from '../mission/places';
import type { Mission, Place, Site } from '../mission/schema';
import type { EventOf } from './events';
import type { Revision, Stage } from './stage';

/** The time for which one version of the mission is in force. */
export interface Era extends Revision {
  from: number;
  /** The roster's index of each of its places, by id. */
  indexes: Map<string, number>;
  /** By the roster's index, with gaps for the places that it lacks. */
  places: (Place | undefined)[];
  sites: (Site | undefined)[];
}

/**
 * Every place that a forecast ever has, under one index through all its revisions: the latest mission's sites in their
 * order, then the base, then the sites that have gone.
 */
export class Roster {
  /** In order of time. */
  readonly eras: Era[] = [];
  readonly latest: Era;
  /** The base's index, which is kept free even where there is none. */
  readonly base: number;
  /** One more than the highest index. */
  size: number;

  /** Stages come in order of time. */
  constructor(mission: Mission, stages: readonly Pick<Stage, 'at' | 'revision'>[]) {
    const ferries = Array.from({ length: mission.fleet.count }, (_, index) => index + 1);
    const versions = [
      { from: 0, mission, ferries, renamed: [], levels: [] },
      ...stages.flatMap(({ at, revision }) => (revision ? [{ ...revision, from: at }] : [])),
    ];
    const last = versions[versions.length - 1];
    this.base = last.mission.sites.length;
    this.size = this.base + 1;
    this.latest = {
      ...last,
      indexes: placeIndexesOf(last.mission),
      places: placesOf(last.mission),
      sites: last.mission.sites,
    };
    this.eras.push(this.latest);
    for (const version of versions.slice(0, -1).reverse()) this.eras.unshift(this.eraBefore(version));
  }

  eraAt(time: number): Era {
    return this.eras.findLast(({ from }) => from <= time) ?? this.eras[0];
  }

  /** An era's mission and all before it, newest first. */
  missionsBackFrom(era: Era): Mission[] {
    return this.eras
      .slice(0, this.eras.indexOf(era) + 1)
      .map(({ mission }) => mission)
      .reverse();
  }

  /** The place that an id meant at a moment, or else the last that it ever meant. */
  indexOf(id: string, time: number): number | undefined {
    return this.eraAt(time).indexes.get(id) ?? this.eras.findLast(({ indexes }) => indexes.has(id))?.indexes.get(id);
  }

  /** A place under its latest name. */
  nameOf(place: number): string {
    return this.eras.findLast(({ places }) => places[place])?.places[place]?.id ?? '';
  }

  /** Numbers the places of the version that comes just before the eras made so far. */
  private eraBefore(version: Revision & { from: number }): Era {
    const [next] = this.eras;
    const newNames = new Map(next.renamed.map(({ from, to }) => [from, to]));
    const era: Era = { ...version, indexes: new Map(), places: [], sites: [] };
    const enter = (site: Site, index: number): void => {
      era.indexes.set(site.id, index);
      era.places[index] = site;
      era.sites[index] = site;
    };
    const freeIndex = (later: Era, id: string): number | undefined => {
      const index = later.indexes.get(id);
      return index === undefined || index === this.base || era.sites[index] ? undefined : index;
    };

    const gone: Site[] = [];
    for (const site of version.mission.sites) {
      const index = freeIndex(next, newNames.get(site.id) ?? site.id);
      if (index === undefined) gone.push(site);
      else enter(site, index);
    }
    for (const site of gone) {
      const comesBackAs = this.eras.map((later) => freeIndex(later, site.id)).find((index) => index !== undefined);
      enter(site, comesBackAs ?? this.size++);
    }
    const { base } = version.mission;
    if (base) {
      era.indexes.set(base.id, this.base);
      era.places[this.base] = base;
    }
    return era;
  }
}

/** The rates that revisions set. A site whose rate was not edited keeps any that has been logged. */
export function rateEdits({ eras }: Roster): EventOf<'rate'>[] {
  return eras.slice(1).flatMap(({ from, sites }, previous) =>
    sites.flatMap((site, place) => {
      if (!site || site.rate === eras[previous].sites[place]?.rate) return [];
      return { type: 'rate' as const, at: from, site: site.id, rate: site.rate };
    }),
  );
}

/** One of an era's places, for a caller that has its index from that era's routes. */
export function placeIn({ places }: Era, index: number): Place {
  const place = places[index];
  if (!place) throw new Error(`No place has the index ${index}`);
  return place;
}
