import { OnDemand } from '../../common/on-demand';

/** The readers that most files do not need. */
export const READERS = {
  shapefile: new OnDemand(() => import('./gis/shapefile')),
  geoPackage: new OnDemand(() => import('./gis/geopackage')),
  stationXml: new OnDemand(() => import('./station-xml')),
  xls: new OnDemand(() => import('./sheets/xls')),
  ods: new OnDemand(() => import('./sheets/ods')),
  excelXml: new OnDemand(() => import('./sheets/excel-xml')),
  html: new OnDemand(() => import('./sheets/html')),
};
