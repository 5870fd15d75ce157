import { InputError } from '../../common/errors';
import type { DecimalMark } from '../../common/numbers';
import type { Delimiter } from './delimited';

export const QUANTITY_FIELDS = ['rate', 'inboundRate', 'capacity', 'overhead', 'level', 'reach'] as const;
export type QuantityField = (typeof QUANTITY_FIELDS)[number];

/** What a column can hold. `position` is both coordinates, `zone` a UTM zone, and `kind` marks the base. */
export const FIELDS = ['id', 'lat', 'lon', 'position', 'zone', 'kind', ...QUANTITY_FIELDS] as const;
export type Field = (typeof FIELDS)[number];

export const FIELD_NOUNS: Record<Field, string> = {
  id: 'id',
  lat: 'latitude',
  lon: 'longitude',
  position: 'position',
  zone: 'UTM zone',
  kind: 'kind',
  rate: 'rate',
  inboundRate: 'inbound rate',
  capacity: 'capacity',
  overhead: 'overhead',
  level: 'level',
  reach: 'reach',
};

/** The operator's answers, each in place of a guess. */
export interface ReadOptions {
  encoding?: string;
  delimiter?: Delimiter;
  /** A sheet's or a layer's name, or its number from 1. */
  sheet?: string;
  /** 0 when there is no header. */
  headerLine?: number;
  decimal?: DecimalMark;
  /** A header, an index from 0, or `null` for no column. */
  columns?: Partial<Record<Field, string | number | null>>;
  /** For cells that have no unit of their own. */
  units?: Partial<Record<QuantityField, string>>;
  swap?: boolean;
  utmZone?: string;
  /** A coordinate system, such as EPSG:27700. */
  crs?: string;
}

/** The option that changes what a message is about. Each interface points to it in its own way. */
export type Remedy = keyof ReadOptions | 'altitude' | 'highestGround';

export interface Remark {
  message: string;
  remedy?: Remedy;
}

/** A fault that an option can put right. */
export class NeedsAnswer extends InputError {
  constructor(
    message: string,
    readonly remedy: Remedy,
  ) {
    super(message);
  }
}

export function remarkOf(error: InputError): Remark {
  return { message: error.message, remedy: error instanceof NeedsAnswer ? error.remedy : undefined };
}
