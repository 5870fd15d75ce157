import { SECONDS_PER } from '../../common/format';
import type { ForecastEvent } from '../events';

type AlertKind =
  | 'overflow'
  | 'backlog'
  | 'threshold'
  | 'ferry-down'
  | 'unstable'
  | 'overdue'
  | 'rate'
  | 'idle'
  | 'clocks'
  | 'overtime';

/** What would help, as the console can offer it. */
type AlertAction =
  | { kind: 'recover' }
  | { kind: 'move-hours' }
  | { kind: 'use-rates'; rates: { site: string; rate: number }[] }
  | { kind: 'report'; event: Extract<ForecastEvent, { type: 'call' }> };

export interface Alert {
  /** Names the cause, and stays the same for as long as that lasts. */
  key: string;
  kind: AlertKind;
  severity: 'urgent' | 'caution';
  title: string;
  /** The cause, and what is at stake. */
  detail: string;
  /** What to do, in words. */
  advice: string;
  action: AlertAction;
  /** The sites concerned, the most pressing first. */
  sites: string[];
  ferry?: number;
  at?: number;
  /** Bytes that will be lost. */
  bytes?: number;
  gravity: Gravity;
}

/** How bad an alert is. `stake` is in units of the alert's own, chosen not to grow merely because time passes. */
interface Gravity {
  rank: number;
  stake: number;
}

/** An overflow within a day is urgent. One further off is a caution. */
export function isSoon(time: number, now: number): boolean {
  return time - now <= SECONDS_PER.day;
}

const WORSE_BY = 1.25;

/** Whether an acknowledged alert should come back. */
export function isWorse(now: Gravity, acknowledged: Gravity): boolean {
  return now.rank === acknowledged.rank ? now.stake > acknowledged.stake * WORSE_BY : now.rank > acknowledged.rank;
}

/** The window that alerts are about, and how to speak of it. */
export interface AlertScope {
  /** The present. Without it, the window is a whole forecast from its very start. */
  now?: number;
  /** Seconds from the real present to `now`, for an operation that has yet to start. */
  lead?: number;
  until: number;
  /** The fill, as a fraction, past which a buffer is worth an alert. */
  threshold: number;
  /** Seconds after a call by which its report is due. Without it, no call is overdue. */
  reportWithin?: number;
  /** A time as it follows "at" or "since": 14:52. */
  clock: (time: number) => string;
}

export function ferryName(ferry: number): string {
  return `F${ferry}`;
}
