import { destination } from '@shared/geo/distance';
import type { Ring, Zone } from '@shared/mission/schema';
import { describe, expect, test } from 'vitest';
import { fitsInView, handleAt, handlesOf, pixelOf } from '../editing/handles';
import type { Frame } from '../geometry/frame';
import { flatMetre } from '../geometry/ground';
import { PROJECTIONS } from '../geometry/projection';
import { outlineOf, packShape } from './outline';
import { cornersAround, zoneAt } from './pick';

const { mercator, north } = PROJECTIONS;
const SCALE = 360_000;

function box(west: number, south: number, east: number, top: number): Ring {
  return [
    [west, south],
    [east, south],
    [east, top],
    [west, top],
    [west, south],
  ];
}

const polygon = (id: string, ...rings: Ring[]): Zone => ({ id, kind: 'keep-out', polygon: rings });
const at = (zones: Zone[], lat: number, lon: number) => zoneAt(zones, { lat, lon }, mercator, SCALE)?.id;

/** 800 by 600 pixels, at 1,000 pixels a degree unless told otherwise. */
function viewOf(lat: number, lon: number, scale = SCALE): Frame {
  const [x, y] = mercator.project(lat, lon);
  const corner = { left: x * scale - 400, top: y * scale - 300 };
  return { projection: 'mercator', scale, ...corner, width: 800, height: 600, margin: 0, pixelRatio: 1 };
}

const atoll = polygon('Atoll', box(179.8, -0.2, -179.8, 0.2), box(-179.95, -0.05, -179.85, 0.05));

describe('outlines', () => {
  test('one across the 180th meridian stays narrow, with its hole inside it', () => {
    const { box, rings } = outlineOf(mercator, atoll);
    expect((box[2] - box[0]) * 360).toBeCloseTo(0.4);
    expect(rings[1][0]).toBeGreaterThan(box[0]);
    expect(rings[1][0]).toBeLessThan(box[2]);
    expect(cornersAround(mercator, atoll).map(({ lon }) => Number(lon.toFixed(6)))).toEqual([179.8, -179.8]);
  });

  test('a long edge bows towards the pole, as its geodesic does', () => {
    const zones = [polygon('Wide', box(0, 50, 20, 60))];
    expect(at(zones, 60.3, 10)).toBe('Wide');
    expect(at(zones, 50.3, 10)).toBeUndefined();
  });

  test('a circle round a pole covers it in either projection', () => {
    const cap: Zone = { id: 'Cap', kind: 'keep-out', centre: { lat: 89, lon: 20 }, radius: 500_000 };
    for (const projection of [mercator, north]) {
      expect(zoneAt([cap], { lat: 88, lon: -120 }, projection, SCALE)).toBe(cap);
      expect(zoneAt([cap], { lat: 80, lon: -120 }, projection, SCALE)).toBeUndefined();
    }
  });

  test('a renamed polygon is not projected again, and a reshaped one is', () => {
    expect(packShape({ ...atoll, id: 'Reef' }).key).toBe(packShape(atoll).key);
    expect(packShape({ ...atoll, polygon: [box(0, 0, 1, 1)] }).key).not.toBe(packShape(atoll).key);
  });

  test('a metre is twice as long on the map at 60° as at the equator', () => {
    expect(flatMetre(mercator, { lat: 60, lon: 180 }) / flatMetre(mercator, { lat: 0, lon: 0 })).toBeCloseTo(2, 1);
  });
});

describe('picking', () => {
  test('finds a zone on both sides of the meridian, but not in its hole', () => {
    expect([179.9, -179.98, -179.9, 179.7].map((lon) => at([atoll], 0, lon))).toEqual([
      'Atoll',
      'Atoll',
      undefined,
      undefined,
    ]);
  });

  test('prefers an edge, then the smaller zone, and takes a keep-in by its edge alone', () => {
    const zones = [
      { ...polygon('Area', box(-1, -1, 1, 1)), kind: 'keep-in' as const },
      polygon('Large', box(0, 0, 0.5, 0.5)),
      polygon('Small', box(0.4, 0.1, 0.6, 0.2)),
    ];
    expect([0.45, 0.501, 0.2, 0.8, 0.998].map((lon) => at(zones, 0.15, lon))).toEqual([
      'Small',
      'Large',
      'Large',
      undefined,
      'Area',
    ]);
  });
});

describe('handles', () => {
  test('are at every corner and edge, holes included, across the meridian', () => {
    const view = viewOf(0, 180);
    const { handles } = handlesOf(view, atoll);
    expect(['corner', 'edge', 'whole'].map((kind) => handles.filter((each) => each.kind === kind).length)).toEqual([
      8, 8, 1,
    ]);
    expect(handleAt(handles, [603, 102])).toMatchObject({ kind: 'corner', corner: { ring: 0, index: 2 } });
    expect(handleAt(handles, [500, 350])).toMatchObject({ kind: 'edge', corner: { ring: 1, index: 0 } });
    expect(handleAt(handles, [300, 200])).toBeUndefined();
  });

  test('of a circle are on its rim', () => {
    const [view, centre] = [viewOf(60, 5), { lat: 60, lon: 5 }];
    const { handles } = handlesOf(view, { id: 'Ring', kind: 'keep-out', centre, radius: 5000 });
    expect(handleAt(handles, pixelOf(view, destination(centre, 180, 5000)))?.kind).toBe('rim');
    expect(handleAt(handles, [400, 300])?.kind).toBe('whole');
  });

  test('of a long coast wait until the map is zoomed in', () => {
    const centre = { lat: 0, lon: 0 };
    const corners = Array.from({ length: 2000 }, (_, step) => destination(centre, 0.18 * step, 20_000));
    const coast = polygon(
      'Coast',
      [...corners, corners[0]].map(({ lat, lon }) => [lon, lat]),
    );
    expect(handlesOf(viewOf(0, 0), coast).isCrowded).toBe(true);
    const close = viewOf(corners[0].lat, 0, 100 * SCALE);
    expect(handleAt(handlesOf(close, coast).handles, [400, 300])).toMatchObject({ corner: { ring: 0, index: 0 } });
    expect([viewOf(0, 0), close].map((view) => fitsInView(view, coast))).toEqual([true, false]);
  });
});
