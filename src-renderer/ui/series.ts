export interface Series {
  label: string;
  colour: string;
  points: [x: number, y: number][];
  dashed?: boolean;
  /** Holds each value until the next, in place of dots joined by lines. */
  stepped?: boolean;
}
