import { area } from 'clipper2-ts';
import Flatbush from 'flatbush';
import type { Flat } from '../../../geo/plane';
import { samplesAlong, type Sample } from './samples';
import { boxAround, windingOf, type Track } from './track';

/** A fence that cuts less deep into a zone has lost nothing. */
export const SLACK_METRES = 1;
/** Beside the edges that it loses, a change pays a little for its area, so that the fence stays near the true shore. */
const AREA_WEIGHT = { opened: 0.05, shut: 0.01 };

/**
 * Keeps score of what a fence protects, by points just inside the zones. Each counts for less, the further it is from
 * the track. A change is a ring that runs along the old edges and back along the new.
 */
export class Protection {
  private readonly samples: Sample[];
  /** For each sample, how many of the fence's shapes shut it off. */
  private readonly covers: Int32Array;
  private readonly index: Flatbush;

  /** Within `nearMetres` of the track, all edges count for much the same. */
  constructor(
    rings: readonly Flat[][],
    private readonly track: Track,
    private readonly nearMetres: number,
  ) {
    this.samples = rings.flatMap((ring) => samplesAlong(ring, track, SLACK_METRES));
    this.covers = new Int32Array(this.samples.length).fill(1);
    this.index = new Flatbush(this.samples.length);
    for (const { x, y } of this.samples) this.index.add(x, y);
    this.index.finish();
  }

  costOf(change: Flat[]): number {
    const shut = area(change);
    const distance = this.track.roughDistanceTo(change[1]) + this.nearMetres;
    let cost = (shut * (shut > 0 ? AREA_WEIGHT.shut : -AREA_WEIGHT.opened)) / distance ** 3;
    for (const index of this.index.search(...boxAround(change))) {
      const [sample, covers] = [this.samples[index], this.covers[index]];
      const lost = Number(covers > 0) - Number(covers + windingOf(change, sample) > 0);
      cost += (lost * sample.metres) / (sample.fromTrack + this.nearMetres) ** 2;
    }
    return cost;
  }

  record(change: Flat[]): void {
    for (const index of this.index.search(...boxAround(change))) {
      this.covers[index] += windingOf(change, this.samples[index]);
    }
  }
}
