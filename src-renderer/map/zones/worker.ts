import { PROJECTIONS } from '../geometry/projection';
import { servePictures } from '../layers/offscreen';
import { flattenShape, type Outline } from './outline';
import { paintChannels, paintZones } from './paint';
import type { ZoneScene } from './scene';

/** For each map, the outlines of its last picture, by key. An edit then projects only the zone that changed. */
const kept = new WeakMap<object, Map<number, Outline>>();

servePictures<ZoneScene>((context, frame, scene) => {
  const before = kept.get(context);
  const outlines = new Map<number, Outline>();
  const zones = scene.zones.map(({ shape, ...look }) => {
    const outline = before?.get(shape.key) ?? flattenShape(PROJECTIONS[frame.projection], shape);
    outlines.set(shape.key, outline);
    return { ...look, ...outline };
  });
  kept.set(context, outlines);
  paintZones(context, frame, zones, scene);
  paintChannels(context, frame, scene);
});
