import { InputError } from '../../../common/errors';
import { formatCount, formatDistance } from '../../../common/format';
import { abridge, quote } from '../../../common/text';
import { geodesicMetres } from '../../../geo/distance';
import { withoutLand } from '../../../land/built-in';
import { placesOf } from '../../../mission/places';
import { LIMITS, type Mission, type Zone } from '../../../mission/schema';
import { vertexCount } from '../../../mission/zones';
import type { Findings } from '../findings';
import { type Heights, leastAboveGround, standingOf } from './heights';
import { joined, mainPart, namesakeOf } from './keep-in';
import { type Outline, outlinesOf, type Piece, pieceOf } from './pieces';
import { labelOf, type Shape } from './shapes';
import { Surroundings } from './surroundings';
import type { ZoneImport } from './zone-import';

export interface FitOptions extends Heights {
  /** For the shapes whose file does not say. */
  kind: Zone['kind'];
  /** What the shapes came from, to name the frame round them. */
  source: string;
}

const LONGEST_ID = 80;
/** Of the vertices that the limit leaves, so that there is room to go on drawing. */
const SHARE_OF_ROOM = 0.8;
/** Metres by which edges may be moved, each tried in turn until the zones fit. */
const TOLERANCES = [0, 1, 3, 10, 30, 100];

/** An outline can run to megabytes, and is compared several times. */
const outlineKeys = new WeakMap<Zone, string>();

function outlineKeyOf(zone: Zone): string {
  const { kind, polygon, centre, radius } = zone;
  const key = outlineKeys.get(zone) ?? JSON.stringify([kind, polygon, centre?.lat, centre?.lon, radius]);
  outlineKeys.set(zone, key);
  return key;
}

/** Zones with one key are the same, though the operator may have renamed one, or switched off one that is in the way. */
function keyOf(zone: Zone): string {
  return `${outlineKeyOf(zone)} ${zone.off ? zone.floor : undefined}`;
}

function stemOf(name: string): string {
  const plain = name.slice(0, 1000).replace(/[\s\p{Cc}\p{Cs}]+/gu, ' ');
  return abridge(plain.trim(), LONGEST_ID) || 'Zone';
}

/** Whether a zone came from the same shape as one of `made`. */
function sharesShapeWith(made: readonly Zone[]): (zone: Zone) => boolean {
  const shapes = new Set(made.map((zone) => stemOf(zone.id) + outlineKeyOf(zone)));
  return (zone) => [zone.id, zone.id.replace(/ \(\d+\)$/, '')].some((stem) => shapes.has(stem + outlineKeyOf(zone)));
}

function uniqueIds(others: readonly Zone[]): (name: string) => string {
  const taken = new Set(others.map(({ id }) => id));
  const lastNumbers = new Map<string, number>();
  return (name) => {
    const stem = stemOf(name);
    let [id, number] = [stem, lastNumbers.get(stem) ?? 1];
    while (taken.has(id)) id = `${stem} (${++number})`;
    lastNumbers.set(stem, number);
    taken.add(id);
    return id;
  };
}

/** Makes zones of the shapes that are near a mission, and says what became of the rest. */
class Fitter {
  private readonly around: Surroundings;
  private readonly heights: Heights;
  private readonly far: Shape[] = [];

  constructor(
    private readonly shapes: readonly Shape[],
    private readonly mission: Mission,
    private readonly options: FitOptions,
    private readonly findings: Findings,
  ) {
    this.around = new Surroundings(mission, shapes);
    const staysDown = mission.fleet.medium === 'water' || mission.fleet.medium === 'road';
    this.heights = { ...options, altitude: options.altitude ?? (staysDown ? 0 : undefined) };
  }

  fit(): ZoneImport {
    const { mission, options, findings } = this;
    const pieces = this.nearPieces();
    const keepOuts = pieces.filter(({ shape }) => this.kindOf(shape) === 'keep-out');
    const keepIn = this.keepInAmong(pieces.filter(({ shape }) => this.kindOf(shape) === 'keep-in'));
    const dropsLand = keepIn !== undefined && options.kind === 'keep-in' && mission.builtInLand !== undefined;
    const frameId = abridge(`Edge of ${options.source}`, LONGEST_ID);
    const isReplaced = ({ id, kind }: Zone): boolean => id === frameId || (kind === 'keep-in' && keepIn !== undefined);
    const before = (dropsLand ? withoutLand(mission) : mission).zones ?? [];
    const staying = before.filter((zone) => !isReplaced(zone));

    const made = this.zonesWithin(SHARE_OF_ROOM * (LIMITS.zoneVertices - vertexCount(staying)), keepOuts, keepIn);
    const frame = this.frameFor(keepOuts, frameId);
    const known = new Set(before.map(keyOf));
    const wanted = [...made, ...frame];
    const wantedKeys = new Set(wanted.map(keyOf));
    const isImportedAgain = sharesShapeWith(made);
    const outdated = pieces.length > 0 ? before.filter((zone) => !wantedKeys.has(keyOf(zone))) : [];
    const rejudged = outdated.filter(isImportedAgain);
    const replaced = outdated.filter((zone) => isReplaced(zone) || rejudged.includes(zone));
    const idFor = uniqueIds(before.filter((zone) => !replaced.includes(zone)));
    const zones = wanted.filter((zone) => !known.has(keyOf(zone))).map((zone) => ({ ...zone, id: idFor(zone.id) }));

    const repeats = made.filter((zone) => known.has(keyOf(zone))).map(({ id }) => quote(id));
    findings.warnAbout(repeats, 'zone', (count) => `Left out ${count} that the mission has already`);
    findings.warnAbout(
      rejudged.map(({ id }) => quote(id)),
      'zone',
      (count) => `Judged ${count} of the mission's again, by these heights`,
    );
    for (const { id } of replaced.filter(({ kind }) => kind === 'keep-in'))
      findings.warn(`A mission has one keep-in zone, so this one takes the place of ${quote(id)}.`);
    if (dropsLand) findings.warn('The built-in land is removed, since the keep-in zone says where the water is.');
    this.describe(pieces, keepOuts);
    const standings = keepOuts.map(({ shape }) => standingOf(shape.floor, { altitude: this.heights.altitude }));
    return {
      zones,
      replaced: replaced.map(({ id }) => id),
      dropsLand,
      needs: {
        altitude: keepOuts.some(({ shape }) => (shape.floor?.metres ?? 0) > 0),
        highestGround: standings.includes('highestGround'),
      },
    };
  }

  private kindOf(shape: Shape): Zone['kind'] {
    return shape.kind ?? this.options.kind;
  }

  /** Nothing unless the shape is a keep-out above the ferries. */
  private floorOf(shape: Shape): Pick<Zone, 'floor'> | undefined {
    const { floor } = shape;
    if (!floor || this.kindOf(shape) !== 'keep-out' || standingOf(floor, this.heights) !== 'above') return undefined;
    return { floor: leastAboveGround(floor, this.heights) };
  }

  private isOff(shape: Shape): boolean {
    return Boolean(shape.off) || this.floorOf(shape) !== undefined;
  }

  private nearPieces(): Piece[] {
    const faults: string[] = [];
    const pieces = this.shapes.flatMap((shape) => {
      try {
        const piece = pieceOf(shape, this.kindOf(shape), this.around);
        if (!piece) this.far.push(shape);
        return piece ?? [];
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        faults.push(`${labelOf(shape)} (${error.message})`);
        return [];
      }
    });
    if (faults.length === this.shapes.length) throw new InputError(`No shape is a usable area, such as ${faults[0]}.`);
    this.findings.warnAbout(faults, 'shape', (count) => `Left out ${count} beyond repair, which ferries will not obey`);
    return pieces;
  }

  /** A fence that came along with keep-outs never takes the place of the mission's own keep-in. */
  private keepInAmong(pieces: Piece[]): Piece | undefined {
    const own = this.mission.zones?.find(({ kind }) => kind === 'keep-in');
    if (
      pieces.length === 0 &&
      this.options.kind === 'keep-in' &&
      this.far.some((shape) => this.kindOf(shape) === 'keep-in')
    )
      throw new InputError(`No shape to stay within is near the sites. ${this.describeNearest()}`);
    if (pieces.length === 0) return undefined;
    if (!own || this.options.kind === 'keep-in') return joined(pieces, this.findings);
    this.findings.warn(`Left out the file's area to stay within, since the mission has one, ${quote(own.id)}.`);
    return undefined;
  }

  private zonesWithin(room: number, keepOuts: Piece[], keepIn: Piece | undefined): Zone[] {
    const { window } = this.around;
    const zoneOf = ({ shape }: Piece, outline: Outline): Zone => ({
      id: shape.name,
      kind: this.kindOf(shape),
      ...outline,
      ...(this.isOff(shape) && { off: true }),
      ...this.floorOf(shape),
      ...(shape.land && { land: true }),
    });
    for (const tolerance of TOLERANCES) {
      const parts = keepIn ? outlinesOf(keepIn, 'keep-in', window.sheet, tolerance) : [];
      const main = mainPart(parts, placesOf(this.mission), window);
      const zones = [
        ...(keepIn && main ? [zoneOf(namesakeOf(main, keepIn, window), main)] : []),
        ...keepOuts.flatMap((piece) =>
          outlinesOf(piece, 'keep-out', window.sheet, tolerance).map((outline) => zoneOf(piece, outline)),
        ),
      ];
      if (vertexCount(zones) > room) continue;
      if (keepIn && !main) throw new InputError('The area to stay within is too thin for a ferry.');
      if (parts.length > 1) {
        const others = formatCount(parts.length - 1, 'separate area');
        this.findings.warn(
          `Kept the area that most sites are in. Left out ${others}, which no ferry could get to from there.`,
        );
      }
      if (tolerance > 0) {
        this.findings.warn(
          `The outlines have too many vertices, and were simplified. They take up to about ${formatDistance(3 * tolerance)} more from the ferries' room, and give none.`,
        );
      }
      return zones;
    }
    throw new InputError(
      `Even simplified, the shapes near the mission are past its limit of ${formatCount(LIMITS.zoneVertices, 'vertex', 'vertices')}.`,
    );
  }

  /** Without it, a ferry could go round the end of a zone that was cut, or through one that was left out. */
  private frameFor(keepOuts: Piece[], id: string): Zone[] {
    const { around, far } = this;
    const obeyed = keepOuts.filter(({ shape }) => !this.isOff(shape));
    const lacksSome = obeyed.some(({ wasCut }) => wasCut) || far.some((shape) => !this.isOff(shape));
    if (!lacksSome || !obeyed.some(({ region }) => around.reachesEdge(region))) return [];
    this.findings.warn(`Added ${quote(id)}, a frame that keeps ferries within the area whose zones were kept.`);
    return [{ id, kind: 'keep-out', polygon: around.window.sheet.polygonsOf(around.frame)[0] }];
  }

  private describeNearest(): string {
    const { centre } = this.around.window;
    const distances = this.far.map(({ area }) => {
      const [lon, lat] = 'rings' in area ? area.rings.flat()[0] : area.centre;
      return [geodesicMetres(centre, { lat, lon }), geodesicMetres(centre, { lat: lon, lon: lat })];
    });
    const nearest = distances.reduce((least, [metres]) => Math.min(least, metres || Infinity), Infinity);
    const seemsSwapped = distances.some(([, swapped]) => swapped < 2 * this.around.margin);
    const hint = seemsSwapped ? ' The file may have its latitudes and longitudes the wrong way round.' : '';
    return `The nearest is about ${formatDistance(nearest)} away.${hint}`;
  }

  private describe(pieces: Piece[], keepOuts: Piece[]): void {
    const { findings, far, heights } = this;
    const margin = formatDistance(this.around.margin);
    const warnOf = (some: Piece[], sentence: (count: string) => string, remedy?: keyof Heights): void =>
      findings.warnAbout(
        some.map(({ shape }) => labelOf(shape)),
        'shape',
        sentence,
        remedy,
      );
    const standing = (wanted: ReturnType<typeof standingOf>): Piece[] =>
      keepOuts.filter(({ shape }) => standingOf(shape.floor, heights) === wanted);
    if (pieces.length === 0 && far.length > 0) findings.warn(`No shape is near the sites. ${this.describeNearest()}`);
    else
      findings.warnAbout(far.map(labelOf), 'shape', (count) => `Left out ${count} more than ${margin} from the sites`);
    warnOf(
      pieces.filter(({ wasCut }) => wasCut),
      (count) => `Cut ${count} down to the part within ${margin} of the sites`,
    );
    warnOf(
      pieces.filter(({ wasRepaired }) => wasRepaired),
      (count) => `Repaired the rings of ${count}, which were not valid`,
    );
    warnOf(standing('above'), (count) => `Switched off ${count} wholly above the ferries`);
    warnOf(
      standing('altitude'),
      (count) => `With no flying height to go by, kept ${count} that may be above the ferries`,
      'altitude',
    );
    warnOf(
      standing('highestGround'),
      (count) => `With no height of the ground to go by, kept ${count} that may be above the ferries`,
      'highestGround',
    );
    warnOf(
      keepOuts.filter(({ shape }) => shape.isTimed && !this.isOff(shape)),
      (count) => `Ferries will always keep out of ${count} in force only at times`,
    );
  }
}

export function fitShapes(
  shapes: readonly Shape[],
  mission: Mission,
  options: FitOptions,
  findings: Findings,
): ZoneImport {
  if (mission.distances) {
    throw new InputError(
      'A distance matrix does not say which way a ferry goes, so it cannot be combined with zones. Remove the matrix first.',
    );
  }
  return new Fitter(shapes, mission, options, findings).fit();
}
