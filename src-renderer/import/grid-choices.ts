import type { ReadOptions } from '@shared/formats/read/options';
import { parseUtmZone } from '@shared/geo/grid';

export interface GridChoice {
  label: string;
  detail: string;
  answer: Pick<ReadOptions, 'crs' | 'utmZone'>;
}

const MOST_CHOICES = 50;

function zoneChoices(typed: string): GridChoice[] {
  try {
    const { number, south } = parseUtmZone(typed);
    const detail = `WGS84, ${south ? 'southern' : 'northern'} hemisphere`;
    return /^\s*(?:EPSG|\d{3})/i.test(typed)
      ? []
      : [{ label: `UTM zone ${number}${south ? 'S' : 'N'}`, detail, answer: { utmZone: typed } }];
  } catch {
    return [];
  }
}

/** The coordinate systems that fit a name, a country, a code or a UTM zone, best first. */
export async function gridChoices(typed: string): Promise<GridChoice[]> {
  if (typed.trim() === '') return [];
  const { searchSystems } = await import('@shared/geo/systems/catalogue');
  const listed = searchSystems(typed)
    .slice(0, MOST_CHOICES)
    .map(({ code, name, area }) => ({
      label: name,
      detail: `EPSG:${code} · ${area.name}`,
      answer: { crs: `EPSG:${code}` },
    }));
  return [...zoneChoices(typed), ...listed];
}
