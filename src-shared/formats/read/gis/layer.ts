import { InputError } from '../../../common/errors';

/** The easting or longitude, then the northing or latitude, in the layer's own system. */
export type Position = [x: number, y: number];

export interface Geometry {
  kind: 'points' | 'lines' | 'polygons';
  /** One list for all the points, one for each line, or one for each ring. A ring inside another is a hole. */
  parts: Position[][];
}

export interface Feature {
  /** Its place in the layer, from 1. */
  number: number;
  /** None for a feature with no shape, and several for a collection. */
  geometries: Geometry[];
  properties: [name: string, value: string | number][];
  /** Why it has no geometries, if it is damaged and the reading goes on past that. */
  fault?: InputError;
}

export interface FeatureOptions {
  goesOnPastDamage?: boolean;
}

export function geometriesOrFault(
  read: () => Geometry[],
  options?: FeatureOptions,
): Pick<Feature, 'geometries' | 'fault'> {
  try {
    return { geometries: read() };
  } catch (error) {
    if (options?.goesOnPastDamage && error instanceof InputError) return { geometries: [], fault: error };
    throw error;
  }
}

/** What a Shapefile or a GeoPackage holds, before anything is made of it. */
export interface Layer {
  name: string;
  /** The kind that it declares for all its features, if any. */
  kind?: Geometry['kind'];
  /** A code or well-known text. Nothing if the file does not say. */
  system(): string | undefined;
  /** Decoded one at a time, so that a layer past the limits is refused early. */
  features(options?: FeatureOptions): Iterable<Feature>;
}
