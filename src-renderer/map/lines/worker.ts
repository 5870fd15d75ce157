import { gridLines } from '../geometry/grid';
import { PROJECTIONS } from '../geometry/projection';
import { trace } from '../geometry/trace';
import { servePictures } from '../layers/offscreen';
import { flattenArea, paintAreas, type FlatArea } from './areas';
import { flattenReach, paintReaches, type FlatReach } from './reach';
import { flattenRoute, paintRoutes, type FlatRoute } from './routes';
import type { LineScene } from './scene';
import { flattenTies, paintTies, type FlatTies } from './ties';

const flattened = new WeakMap<
  LineScene,
  { routes: FlatRoute[]; areas: FlatArea[]; reaches: FlatReach[]; ties: FlatTies[] }
>();

servePictures<LineScene>((context, frame, scene) => {
  const projection = PROJECTIONS[frame.projection];
  const flat = flattened.get(scene) ?? {
    routes: scene.routes.map((route) => flattenRoute(projection, route)),
    areas: scene.areas.map((area) => flattenArea(projection, area)),
    reaches: scene.reaches.map((reach) => flattenReach(projection, reach)),
    ties: scene.ties.map((ties) => flattenTies(projection, ties)),
  };
  flattened.set(scene, flat);
  if (scene.grid !== 'none') {
    context.strokeStyle = scene.palette.mapGrid;
    for (const { points } of gridLines(frame, scene.grid === 'minutes')) trace(context, frame, points, 0);
    context.stroke();
  }
  paintReaches(context, frame, projection, flat.reaches, scene.palette.mapReach);
  paintAreas(context, frame, flat.areas, scene.palette);
  paintRoutes(context, frame, flat.routes, scene.halo ? scene.palette.mapHalo : undefined);
  paintTies(context, frame, flat.ties);
});
