import { quote } from '../../common/text';
import type { Findings } from './findings';
import { MOST_ROWS, tooManyRows } from './limits';
import { PointTable } from './points';
import type { Table } from './table/table';
import { childOf, childText, readXml, type XmlElement } from './xml';

/** A station over one span of time. */
interface Epoch {
  line: number;
  network: string;
  code: string;
  lat: string;
  lon: string;
  name: string;
  endDate?: string;
}

function epochOf(station: XmlElement, network: string): Epoch {
  return {
    line: station.line,
    network,
    code: station.attributes.get('code')?.trim() ?? '',
    lat: childText(station, 'latitude'),
    lon: childText(station, 'longitude'),
    name: childText(childOf(station, 'site'), 'name'),
    endDate: station.attributes.get('enddate'),
  };
}

/** A station is named by its code, and by its network's too where two networks have that code. */
function idMaker(epochs: Epoch[]): (epoch: Epoch) => string {
  const lastNetworks = new Map(epochs.map(({ code, network }) => [code, network]));
  const shared = new Set(
    epochs.filter(({ code, network }) => lastNetworks.get(code) !== network).map(({ code }) => code),
  );
  return ({ network, code }) => (shared.has(code) ? `${network}.${code}` : code);
}

/** The stations of the FDSN's StationXML. Their epochs are repeated rows, and their channels are not sites. */
export function tableFromStationXml(text: string, findings: Findings): Table {
  const epochs: Epoch[] = [];
  let network = '';
  let created = '';
  readXml(
    text,
    ['station', 'created'],
    (element) => {
      if (element.name === 'created') created = element.text.trim();
      else if (epochs.push(epochOf(element, network)) > MOST_ROWS) throw tooManyRows();
    },
    ({ name, attributes }) => {
      if (name === 'network') network = attributes.get('code')?.trim() ?? '';
    },
  );
  const idOf = idMaker(epochs);
  const points = new PointTable('line');
  for (const epoch of epochs) {
    points.add(epoch.line, epoch.lat, epoch.lon, [
      ['station code', idOf(epoch)],
      ['name', epoch.name],
      ['network', epoch.network],
    ]);
  }
  const hasEnded = ({ endDate }: Epoch): boolean => Boolean(endDate && endDate < created);
  const open = new Set(epochs.filter((epoch) => !hasEnded(epoch)).map(idOf));
  const closed = new Set(epochs.map(idOf).filter((id) => !open.has(id)));
  findings.warnAbout([...closed].map(quote), 'station', (count) => `Also read ${count} that the file lists as closed`);
  return points.finish(findings);
}
