import type { Alert } from '@shared/forecast/alerts/alert';
import { isAcknowledged } from '@shared/operation/acknowledgements';
import { elapsedAt, instantAt, type Acknowledgement, type Operation } from '@shared/operation/schema';
import { clock } from '../../state/clock.svelte';
import type { Analyst } from '../worker/Analyst';
import { Acknowledgements } from './acknowledgements.svelte';
import { Assessor } from './assessor.svelte';
import { OperationRecord } from './operation-record.svelte';

/** One operation as it stands by the clock. It joins the record, its assessment and the acknowledgements. */
export class Monitor {
  readonly record: OperationRecord;
  readonly assessor: Assessor;
  readonly acknowledgements: Acknowledgements;

  /** Seconds from the start: negative before it. */
  readonly elapsed: number = $derived(elapsedAt(this.operation, clock.now));
  readonly now: number = $derived(Math.max(0, this.elapsed));
  readonly ended: boolean = $derived(this.operation.end !== undefined);
  readonly alerts: Alert[] = $derived.by(() => (this.ended ? [] : (this.assessor.situation?.alerts ?? [])));
  /** Those not acknowledged, or worse than when they were. */
  readonly openAlerts: Alert[] = $derived(
    this.alerts.filter((alert) => !isAcknowledged(alert, this.acknowledgements.list)),
  );

  /** `analyst` has the operation already. */
  constructor(
    operation: Operation,
    acknowledgements: Acknowledgement[],
    readonly analyst: Analyst,
    onassessed: (monitor: Monitor) => void,
  ) {
    this.record = new OperationRecord(operation, (amendment) => this.assessor.amend(amendment));
    this.acknowledgements = new Acknowledgements(operation.id, acknowledgements);
    this.assessor = new Assessor(this.record, analyst, async ({ alerts }, assessed) => {
      // If the operation changed meanwhile, these alerts are out of date already.
      if (assessed === this.operation) await this.acknowledgements.keepInForce(alerts);
      onassessed(this);
    });
    void this.assessor.refresh();
  }

  get operation(): Operation {
    return this.record.operation;
  }

  /** A time in the operation, on the operator's clock. */
  clockAt = (seconds: number): string => clock.format(instantAt(this.operation, seconds));
}
