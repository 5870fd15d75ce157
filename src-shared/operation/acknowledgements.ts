import { isWorse, type Alert } from '../forecast/alerts/alert';
import type { Acknowledgement } from './schema';

/** An alert whose stake has fallen to this share has eased, and any new rise is news. */
const EASED = 0.25;

export function acknowledgementOf({ key, gravity }: Alert): Acknowledgement {
  return { key, ...gravity };
}

/** Whether an alert has been acknowledged, and is no worse than it was then. */
export function isAcknowledged({ key, gravity }: Alert, acknowledgements: readonly Acknowledgement[]): boolean {
  return acknowledgements.some((seen) => seen.key === key && !isWorse(gravity, seen));
}

/** Drops those whose alert has gone, and lowers those whose alert has eased. Gives the same list if none changes. */
export function stillInForce(acknowledgements: Acknowledgement[], alerts: readonly Alert[]): Acknowledgement[] {
  const kept = acknowledgements.flatMap((seen) => {
    const alert = alerts.find(({ key }) => key === seen.key);
    if (!alert) return [];
    const { rank, stake } = alert.gravity;
    // An overflow that comes round every lap goes back and forth between ahead and under way.
    const lowerRank = rank < seen.rank && alert.kind !== 'overflow';
    return [lowerRank || (rank <= seen.rank && stake < EASED * seen.stake) ? acknowledgementOf(alert) : seen];
  });
  return kept.length === acknowledgements.length && kept.every((seen, index) => seen === acknowledgements[index])
    ? acknowledgements
    : kept;
}
