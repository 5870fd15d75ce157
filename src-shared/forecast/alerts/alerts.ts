import type { Forecast, SiteOutlook } from '../forecast';
import { estimateRates, type RateEstimate } from '../rate-estimates';
import type { Alert, AlertScope } from './alert';
import { bufferAlerts, outlookOver } from './buffer-alerts';
import { idleAlerts, overdueAlerts, rateAlerts, stabilityAlerts } from './fleet-alerts';

export const DEFAULT_THRESHOLD = 0.9;

export interface Assessment {
  outlook: SiteOutlook[];
  estimates: RateEstimate[];
  /** Urgent ones first, then the soonest. */
  alerts: Alert[];
}

/** Kept, since an operation is assessed again and again. */
const unlogged = new WeakMap<Forecast, Forecast>();

/** The same routes with nothing in the log. */
function asPlanned(forecast: Forecast): Forecast {
  const planned = unlogged.get(forecast) ?? forecast.withLog([]);
  unlogged.set(forecast, planned);
  return planned;
}

export function assess(forecast: Forecast, scope: AlertScope): Assessment {
  const estimates = estimateRates(forecast, scope.now ?? scope.until);
  const stability = stabilityAlerts(forecast, scope);
  const outlook = outlookOver(forecast, scope);
  const alerts = [
    ...bufferAlerts(forecast, asPlanned(forecast), outlook, scope),
    ...stability,
    ...idleAlerts(forecast, scope),
    ...rateAlerts(estimates),
    ...overdueAlerts(forecast, scope),
  ];
  const order = ({ kind, at }: Alert): number => (kind === 'overdue' ? undefined : at) ?? Number.MAX_VALUE;
  alerts.sort((a, b) => Number(b.severity === 'urgent') - Number(a.severity === 'urgent') || order(a) - order(b));
  return { outlook, estimates, alerts };
}
