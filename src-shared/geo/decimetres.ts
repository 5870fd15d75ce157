import type { PolyPath64 } from 'clipper2-ts';
import type { Flat } from './plane';

/** Shapes are cut and joined on a grid of decimetres, on which products of two lengths are still exact. */
export const STEPS_IN_A_METRE = 10;

/** Rings on the grid, without closing vertices. */
export type Region = Flat[][];

export function onGrid({ x, y }: Flat): Flat {
  return { x: Math.round(x * STEPS_IN_A_METRE), y: Math.round(y * STEPS_IN_A_METRE) };
}

/** In metres again. */
export function offGrid({ x, y }: Flat): Flat {
  return { x: x / STEPS_IN_A_METRE, y: y / STEPS_IN_A_METRE };
}

/** The holes of an outline that Clipper gives, or the outlines within a hole. */
export function childrenOf(node: PolyPath64): PolyPath64[] {
  return Array.from({ length: node.count }, (_, index) => node.child(index));
}
