import { formatLead } from '@shared/forecast/alerts/lead-time';
import type { Forecast } from '@shared/forecast/forecast';
import type { Situation } from '@shared/operation/situation';
import type { Desk } from '../state/desk.svelte';

/** What each part of the Operate view is given. */
export interface PanelProps {
  desk: Desk;
  forecast: Forecast;
  situation: Situation;
}

/** The map can be drawn before the situation is worked out. */
export type DeskProps = Omit<PanelProps, 'situation'> & Partial<PanelProps>;

/** How old a report is. */
export function formatAge(reportedAt: number | undefined, now: number): string {
  if (reportedAt === undefined) return 'None yet';
  return now - reportedAt < 60 ? 'Just now' : `${formatLead(now - reportedAt)} ago`;
}

/** What the other future on show is. */
export function comparedName({ tab }: Desk): string {
  return tab === 'recover' ? 'with the recovery' : 'in the what-if';
}

/** Opens the export of the routes in force: the latest recovery's, or else the plan's. */
export function exportRoutes(desk: Desk): void {
  desk.exporting = desk.monitor.operation.recoveries.at(-1) ?? 'plan';
}
