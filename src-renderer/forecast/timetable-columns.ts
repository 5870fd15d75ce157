import { SECONDS_PER } from '@shared/common/format';
import { sumOf } from '@shared/common/lists';
import { GLOSSARY } from '../ui/glossary';
import type { Column } from '../ui/table';

/** In pixels: the list of ferries with the table's margins and scroll bar, and the gap between columns. */
const FRAME = 100;
const GAP = 10;
/** The least that a site's name gets while any other column can give way. */
const NAME_WIDTH = 140;

type Sized = Omit<Column, 'width'> & { pixels: number };

interface Contents {
  /** Pixels for a time of day. */
  timeWidth: number;
  /** Seconds. */
  longestOverhead: number;
  longestStay: number;
}

/** Pixels for what `formatStay` makes of up to so many seconds. */
function stayWidth(seconds: number): number {
  const hours = Math.floor((seconds + 1) / SECONDS_PER.hour);
  return hours === 0 ? 80 : 100 + 9 * String(hours).length;
}

/** The most columns that fit a width. Each choice adds up from a call's arrival to its departure. */
export function timetableColumns(width: number, { timeWidth, longestOverhead, longestStay }: Contents): Column[] {
  const arrive = { id: 'arrive', label: 'Arrive', pixels: timeWidth };
  const site = { id: 'site', label: 'Site', pixels: NAME_WIDTH };
  const overhead = {
    id: 'overhead',
    label: 'Overhead',
    pixels: stayWidth(longestOverhead),
    numeric: true,
    explanation: GLOSSARY.overhead,
  };
  const dwell = {
    id: 'dwell',
    label: 'Dwell',
    pixels: stayWidth(longestStay),
    numeric: true,
    explanation: GLOSSARY.dwell,
  };
  const stay = { id: 'stay', label: 'Stay', pixels: stayWidth(longestStay), numeric: true };
  const leave = { id: 'leave', label: 'Leave', pixels: timeWidth, numeric: true };
  const leg = { id: 'leg', label: 'Next leg', pixels: 68, numeric: true };
  const parts = longestOverhead > 0 ? [overhead, dwell] : [dwell];
  const choices: Sized[][] = [
    [arrive, site, ...parts, leave, leg],
    [arrive, site, ...parts, leave],
    [arrive, site, stay, leave],
  ];
  const fitting = choices.find((columns) => FRAME + sumOf(columns, ({ pixels }) => pixels + GAP) - GAP <= width);
  return (fitting ?? [arrive, site, leave]).map(({ pixels, ...column }) => ({
    ...column,
    width: column.id === 'site' ? 'minmax(0, 320px)' : `${pixels}px`,
  }));
}
