const CODE =
  /(?:\b|_)(?:EPSG|ESRI|SRID|WKID)(?:[ _-]?code)?(?::[\d.]*:|\/[\d.]+\/|\.xml#|[ :=_#(-]{0,3})(\d{4,6})(?!\d)/i;
const OWN_CODE = /(?:AUTHORITY|ID)\["EPSG",\s*"?(\d+)"?\]\s*\]\s*$/;
/** WGS84, and the systems in degrees that agree with it to a metre or two. */
const PLAIN_CODES = new Set([4326, 4979, 4258, 4269, 4283, 7844, 4167, 4674, 4617, 6668]);
const PLAIN_NAME = /CRS:?8[34]h?$|^WGS[ _-]?(?:19)?84$|^\s*GEOGCS\["(?:GCS_)?WGS[ _]?(?:19)?84"/i;

/** The code in `EPSG:27700`, in a URN or an address, or somewhere in a sentence. */
export function codeIn(text: string): number | undefined {
  const digits = CODE.exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** The code of a text that names a system and nothing else, and so may be a bare number. */
export function codeOf(text: string): number | undefined {
  return /^\s*\d{4,6}\s*$/.test(text) ? Number(text) : codeIn(text);
}

/** The code that well-known text gives for itself. Esri's has none. */
export function codeOfWkt(wkt: string): number | undefined {
  const digits = OWN_CODE.exec(wkt)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** Whether a stated system needs no conversion, and so no catalogue. */
export function isPlainDegrees(text: string): boolean {
  const code = text.includes('[') ? codeOfWkt(text) : codeOf(text);
  return PLAIN_NAME.test(text) || PLAIN_CODES.has(code ?? 0);
}
