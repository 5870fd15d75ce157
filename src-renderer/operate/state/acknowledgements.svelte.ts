import type { Alert } from '@shared/forecast/alerts/alert';
import { acknowledgementOf, stillInForce } from '@shared/operation/acknowledgements';
import type { Acknowledgement } from '@shared/operation/schema';
import { call } from '../../state/bridge';

/** The alerts of one operation that the operator has seen. */
export class Acknowledgements {
  list: Acknowledgement[];

  constructor(
    private readonly operationId: number,
    stored: Acknowledgement[],
  ) {
    this.list = $state.raw(stored);
  }

  mark(alert: Alert, seen: boolean): Promise<void> {
    const others = this.list.filter(({ key }) => key !== alert.key);
    return this.#store(seen ? [...others, acknowledgementOf(alert)] : others);
  }

  /** Drops those that the present alerts have outdated. */
  keepInForce(alerts: Alert[]): Promise<void> {
    return this.#store(stillInForce(this.list, alerts));
  }

  async #store(list: Acknowledgement[]): Promise<void> {
    const before = this.list;
    if (list === before) return;
    // Set at once, so that a second click builds on the first.
    this.list = list;
    try {
      await call('setAcknowledgements', this.operationId, list);
    } catch (error) {
      this.list = before;
      throw error;
    }
  }
}
