import { bitsOrBytes, describeGuess } from '../../common/bits-or-bytes';
import { InputError } from '../../common/errors';
import { decimalMarkOf, NUMERAL, readNumber, type DecimalMark } from '../../common/numbers';
import { looseText, plainText, quote } from '../../common/text';
import { parseBytes, parseDuration, parsePercent, parseRate, type QuantityParser } from '../../common/units';
import type { EventType, ForecastEvent } from '../../forecast/events';
import { parsePosition } from '../../geo/coordinates';
import { placesOf } from '../../mission/places';
import type { Site } from '../../mission/schema';
import { splitTime } from '../time/parts';
import { readTime, type TimeReading } from '../time/read';
import { TIME_FIELDS, type Field, type Layout } from './csv-columns';
import type { LogContext } from './entries';

interface RowContext extends TimeReading {
  operation: LogContext;
  layout: Layout;
  undated?: boolean;
  /** The file's decimal mark, where its numbers or its separator show it. */
  mark: DecimalMark | undefined;
  /** The ferry that a call without one is put down to. */
  ferryDue: (site: string, at: number) => number | undefined;
}

/** Thrown for a date in a log whose start has none. */
export class UndatedStart extends Error {}

const TYPES: [EventType, RegExp][] = [
  ['call', /^(?:call|called|visit|pickup|collection)$/],
  ['reading', /^(?:reading|read|level)$/],
  ['missed', /^(?:missed|missedcall|miss)$/],
  ['delay', /^(?:delay|delayed|late)$/],
  ['ferry-down', /^ferry(?:down|lost)$/],
  ['ferry-up', /^ferry(?:up|back)$/],
  ['site-down', /^sitedown$/],
  ['rate', /^rate(?:change)?$/],
  ['weather', /^(?:bad|(?:day)?lostto)?weather(?:day)?$/],
];
const NOTHING = /^(?:-+|—|–|n\/?a|null|none|nan)$/i;
const FIRST_NUMERAL = new RegExp(NUMERAL);
/** A number this large is a Unix time (from 2001 on), and from a thousand times it, one in milliseconds. */
const UNIX_SECONDS = 1e9;

/** Turns the rows of a log file into events. Its errors do not name the line. */
export class RowReader {
  private readonly sites: Map<string, Site>;
  private readonly ids: Set<string>;
  /** Ids by their loose spelling; undefined where two share one. */
  private readonly looseIds = new Map<string, string | undefined>();
  private cells: string[] = [];
  /** For each spelling of a unit that could mean bits or bytes: how it was read. */
  readonly guesses = new Map<string, string>();

  constructor(private readonly context: RowContext) {
    const { mission } = context.operation;
    this.sites = new Map(mission.sites.map((site) => [site.id, site]));
    this.ids = new Set(placesOf(mission).map(({ id }) => id));
    for (const id of this.ids) this.looseIds.set(looseText(id), this.looseIds.has(looseText(id)) ? undefined : id);
  }

  /** A row is one event, or none if it is struck out; a call that gives the level it left is a reading too. */
  read(cells: string[]): { events: ForecastEvent[]; note?: string } {
    this.cells = cells;
    if (cells.slice(this.context.layout.width).some(Boolean)) {
      throw new InputError(
        'It has more values than the header has columns. A value with a separator in it needs quotes.',
      );
    }
    if (/^struck/i.test(this.cell('status'))) return { events: [] };
    const event = this.event(this.type(), this.time());
    const note = this.cell('note').replace(/^'(?='*\s*[=+\-@])/, '') || undefined;
    if (event.type !== 'call' || !this.has('level')) return { events: [event], note };
    return { events: [event, this.event('reading', event.at)], note };
  }

  private event(type: EventType, at: number): ForecastEvent {
    if (type === 'delay') return { type, at, ferry: this.ferry(), seconds: this.amount('seconds', parseDuration) };
    if (type === 'ferry-up' && this.has('position'))
      return { type, at, ferry: this.ferry(), position: parsePosition(this.cell('position')) };
    if (type === 'ferry-down' || type === 'ferry-up') return { type, at, ferry: this.ferry() };
    if (type === 'weather')
      return { type, at, ...(this.has('until') && { until: this.moment(this.cell('until'), 'until') }) };
    const site = this.site();
    if (type === 'reading') return { type, at, site, level: this.level(site) };
    if (type === 'rate') return { type, at, site, rate: this.amount('rate', parseRate) };
    if (type === 'site-down') return { type, at, site, until: this.moment(this.needed('until'), 'until') };
    const ferry = (this.has('ferry') ? undefined : this.context.ferryDue(site, at)) ?? this.ferry();
    if (type === 'missed' || !(this.has('bytes') || this.has('value'))) return { type, at, ferry, site };
    return { type, at, ferry, site, bytes: this.amount('bytes', parseBytes) };
  }

  private type(): EventType {
    if (!this.has('type')) {
      if (this.has('bytes')) return 'call';
      if (this.has('level')) return 'reading';
      if (this.has('rate')) return 'rate';
      if (this.has('ferry') && this.cell('site') && !this.has('value')) return 'call';
      throw new InputError('It has no type, and no level or bytes to tell one by.');
    }
    const word = this.cell('type')
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[^a-z]/g, '');
    const [type] = TYPES.find(([, pattern]) => pattern.test(word)) ?? [];
    if (type) return type;
    throw new InputError(
      `${quote(this.cell('type'))} is not a type of entry. Try ${TYPES.map(([name]) => name).join(', ')}.`,
    );
  }

  private time(): number {
    const field = (['time', 'at', 'date'] as const).find((name) => this.has(name));
    if (!field) throw new InputError('It has no time.');
    const { date, clock } = splitTime(this.cell(field));
    const needsDate = field !== 'date' && this.has('date') && !(date && clock);
    return this.moment(needsDate ? `${this.cell('date')} ${this.cell(field)}` : this.cell(field), field);
  }

  private moment(text: string, field: Field): number {
    const { operation, layout, zone, order, mark } = this.context;
    const { unit } = layout.columns.get(field) ?? {};
    const headerZone = [field, ...TIME_FIELDS].map((name) => layout.columns.get(name)?.zone).find(Boolean);
    const number = /^\d{14}$|[:/]/.test(text) ? undefined : readNumber(text, mark);
    if (this.context.undated && (number ?? Infinity) >= UNIX_SECONDS) throw new UndatedStart();
    if (number === undefined) return (readTime(text, { zone, headerZone, order }) - operation.start) / 1000;
    if (number >= UNIX_SECONDS)
      return ((number >= 1000 * UNIX_SECONDS ? number : number * 1000) - operation.start) / 1000;
    if (unit || (!layout.columns.get(field)?.zone && layout.columns.has('at')))
      return this.quantity(text, parseDuration, unit);
    throw new InputError(
      `${quote(text)} is a bare number. Write a date and time, or head the column "at" for seconds from the start.`,
    );
  }

  private site(): string {
    const name = this.cell('site');
    if (!name) throw new InputError('It has no site.');
    // A spreadsheet export puts an apostrophe before a name that could pass for a formula.
    const id = [name, name.replace(/^'/, '')].find((spelling) => this.ids.has(spelling));
    return id ?? this.looseIds.get(looseText(name)) ?? name;
  }

  private ferry(): number {
    const [, number] = /^(?:f|ferry)?[ #-]*0*([1-9]\d*)(?:[.,]0+)?$/i.exec(plainText(this.needed('ferry'))) ?? [];
    if (!number) throw new InputError(`${quote(this.cell('ferry'))} is not a ferry. Try 2 or F2.`);
    return Number(number);
  }

  private level(site: string): number {
    const field = this.has('level') || !this.has('value') ? 'level' : 'value';
    const [text, unit] = [this.needed(field), this.context.layout.columns.get(field)?.unit];
    if (!text.endsWith('%') && !(/^(?:%|percent|pct)$/i.test(unit ?? '') && /\d$/.test(text)))
      return this.amount(field, parseBytes);
    if (!this.sites.has(site)) return 0;
    const { capacity } = this.sites.get(site) ?? {};
    if (capacity === undefined)
      throw new InputError(`${quote(site)} has no capacity, so its level cannot be a percentage.`);
    return this.quantity(text, parsePercent, undefined) * capacity;
  }

  private amount(own: Field, parse: QuantityParser): number {
    const field = this.has(own) || !this.has('value') ? own : 'value';
    const [text, unit] = [this.needed(field), this.context.layout.columns.get(field)?.unit];
    const value = this.quantity(text, parse, unit);
    this.noteGuess(/\d$/.test(text) && unit ? unit : text, parse);
    if (value < 0) throw new InputError(`${quote(this.cell(field))} is negative.`);
    return value;
  }

  private noteGuess(text: string, parse: QuantityParser): void {
    const doubt = bitsOrBytes(text);
    if (doubt && !this.guesses.has(doubt.written)) this.guesses.set(doubt.written, describeGuess(doubt, parse));
  }

  private quantity(text: string, parse: QuantityParser, unit: string | undefined): number {
    const { mark } = this.context;
    const numeral = mark ? '' : (FIRST_NUMERAL.exec(text)?.[0] ?? '');
    if (numeral && decimalMarkOf(numeral) === 'either') {
      throw new InputError(`${quote(text)} is ambiguous: write ${numeral.replace(/[.,]/, '')} or ${numeral}0.`);
    }
    return parse(text, unit, mark);
  }

  private cell(field: Field): string {
    return this.cells[this.context.layout.columns.get(field)?.index ?? -1] ?? '';
  }

  private has(field: Field): boolean {
    return this.cell(field) !== '' && !NOTHING.test(this.cell(field));
  }

  private needed(field: Field): string {
    if (this.has(field)) return this.cell(field);
    throw new InputError(
      `It has no ${field === 'seconds' ? 'length of delay' : field === 'until' ? 'end ("until")' : field}.`,
    );
  }
}
