import type { Forecast } from '@shared/forecast/forecast';
import type { Alternative } from '../worker/tasks';

/** An alternative future. It holds only for `basis`, the forecast that it was worked out from. */
export type Tried<Result extends Alternative = Alternative> = Result & { basis: Forecast | undefined };
