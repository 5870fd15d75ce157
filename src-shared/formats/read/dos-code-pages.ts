import { OnDemand } from '../../common/on-demand';

/** Tables for the code pages that `TextDecoder` lacks, and that old workbooks and dBASE tables have. */
export const dosCodePages = new OnDemand(() => import('@e965/xlsx/dist/cpexcel.full.mjs'));
