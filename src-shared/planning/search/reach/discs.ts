const NEWTON_STEPS = 5;
/** In radians, for one step. */
const LARGEST_TURN = 0.5;
const SMALLEST_TURN = 1e-3;

/** Discs on a plane, with the geometry that a tour through them needs. Its answers are left in `x` and `y`. */
export class Discs {
  x = 0;
  y = 0;

  constructor(
    readonly centreX: Float64Array,
    readonly centreY: Float64Array,
    readonly radius: Float64Array,
  ) {}

  get count(): number {
    return this.radius.length;
  }

  /** Finds the point of a segment that is nearest to a disc's centre. Returns the square of its distance. */
  nearestOn(disc: number, fromX: number, fromY: number, toX: number, toY: number): number {
    const alongX = toX - fromX;
    const alongY = toY - fromY;
    const centreX = this.centreX[disc];
    const centreY = this.centreY[disc];
    const projected = (centreX - fromX) * alongX + (centreY - fromY) * alongY;
    const square = alongX * alongX + alongY * alongY;
    const fraction = projected <= 0 ? 0 : projected >= square ? 1 : projected / square;
    this.x = fromX + fraction * alongX;
    this.y = fromY + fraction * alongY;
    return (this.x - centreX) ** 2 + (this.y - centreY) ** 2;
  }

  /** Finds the point of a disc that is the least detour between two others. Returns the length by way of it. */
  touch(disc: number, fromX: number, fromY: number, toX: number, toY: number): number {
    const centreX = this.centreX[disc];
    const centreY = this.centreY[disc];
    const radius = this.radius[disc];
    const apart = Math.sqrt(this.nearestOn(disc, fromX, fromY, toX, toY));
    if (apart <= radius) return Math.sqrt((toX - fromX) ** 2 + (toY - fromY) ** 2);
    // Newton's method on the direction from the centre, which begins towards the segment.
    let outX = (this.x - centreX) / apart;
    let outY = (this.y - centreY) / apart;
    let least = Infinity;
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const x = centreX + radius * outX;
      const y = centreY + radius * outY;
      const back = Math.sqrt((fromX - x) ** 2 + (fromY - y) ** 2);
      const forth = Math.sqrt((toX - x) ** 2 + (toY - y) ** 2);
      if (!(back + forth < least)) break;
      least = back + forth;
      this.x = x;
      this.y = y;
      const backOut = ((fromX - x) * outX + (fromY - y) * outY) / back;
      const forthOut = ((toX - x) * outX + (toY - y) * outY) / forth;
      const sideways = ((fromY - y) * outX - (fromX - x) * outY) / back + ((toY - y) * outX - (toX - x) * outY) / forth;
      const curvature = radius * (backOut ** 2 / back + forthOut ** 2 / forth) + Math.abs(backOut + forthOut);
      const turn = Math.max(-LARGEST_TURN, Math.min(LARGEST_TURN, sideways / curvature));
      if (!(Math.abs(turn) > SMALLEST_TURN) || radius === 0) break;
      const scale = 1 / Math.sqrt(1 + turn * turn);
      const turnedX = (outX - turn * outY) * scale;
      outY = (outY + turn * outX) * scale;
      outX = turnedX;
    }
    return least;
  }
}
