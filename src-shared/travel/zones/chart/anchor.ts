import { arcMetres, earthCentred, geodesicMetres, type LatLon, type Vector } from '../../../geo/distance';
import type { Corners, Tangents } from './corners';
import type { Located } from './mesh';

/** A position tied to the chart. If it is not in free space, a straight lead joins it to an `entry` that is. */
export class Anchor {
  /** Of the entry. */
  readonly xyz: Vector;
  readonly leadMetres: number;
  private knownTangents: Tangents | undefined;

  constructor(
    private readonly corners: Corners,
    readonly position: LatLon,
    readonly entry: LatLon,
    readonly point: Located,
    readonly basin: number,
  ) {
    this.xyz = earthCentred(entry);
    this.leadMetres = entry === position ? 0 : geodesicMetres(position, entry);
  }

  get tangents(): Tangents {
    return (this.knownTangents ??= this.corners.tangentsFrom(this.point, this.xyz));
  }

  /** The anchor of the entry itself. */
  atEntry(): Anchor {
    return new Anchor(this.corners, this.entry, this.entry, this.point, this.basin);
  }

  /** From entry to entry, whatever lies between. */
  metresTo({ xyz }: Anchor): number {
    return arcMetres(this.xyz[0] - xyz[0], this.xyz[1] - xyz[1], this.xyz[2] - xyz[2]);
  }
}
