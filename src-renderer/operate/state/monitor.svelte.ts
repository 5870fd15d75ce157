import { shortName } from '@shared/common/text';
import { dayAt } from '@shared/common/time/days';
import { formatClock, formatDay } from '@shared/common/time/write';
import type { TimeZone } from '@shared/common/time/zones';
import type { Alert } from '@shared/forecast/alerts/alert';
import { placeAt } from '@shared/forecast/approach';
import type { EventType, ForecastEvent } from '@shared/forecast/events';
import { Roster } from '@shared/forecast/roster';
import { formatPosition } from '@shared/geo/coordinates';
import type { Mission } from '@shared/mission/schema';
import { isAcknowledged } from '@shared/operation/acknowledgements';
import { describeEvent } from '@shared/operation/log/entries';
import {
  elapsedAt,
  instantAt,
  missionOf,
  type Acknowledgement,
  type Operation,
  type Recovery,
} from '@shared/operation/schema';
import { clock } from '../../state/clock.svelte';
import { preferences } from '../../state/preferences.svelte';
import { zoneNamed } from './moment';
import type { Analyst } from '../worker/Analyst';
import { Acknowledgements } from './acknowledgements.svelte';
import { Assessor } from './assessor.svelte';
import { OperationRecord } from './operation-record.svelte';

const TIMETABLE_EVENTS: EventType[] = ['call', 'missed', 'delay', 'ferry-up'];

/** One operation as it stands by the clock. It joins the record, its assessment and the acknowledgements. */
export class Monitor {
  readonly record: OperationRecord;
  readonly assessor: Assessor;
  readonly acknowledgements: Acknowledgements;

  /** As last revised. */
  readonly mission: Mission = $derived(missionOf(this.operation));
  readonly #zoneName = $derived(this.mission.timeZone);
  /** In which its times are shown and taken. */
  readonly zone: TimeZone = $derived(zoneNamed(this.#zoneName));
  readonly #roster: Roster = $derived(new Roster(this.operation.mission, this.operation.recoveries));
  /** Seconds from the start: negative before it. */
  readonly elapsed: number = $derived(elapsedAt(this.operation, clock.now));
  readonly now: number = $derived(Math.max(0, this.elapsed));
  readonly ended: boolean = $derived(this.operation.end !== undefined);
  /** Routes that have yet to take over. The clock is read once a second, so those that did at once may be that far ahead. */
  readonly due: Recovery | undefined = $derived(
    this.ended ? undefined : this.operation.recoveries.find(({ at }) => at > this.now + 2),
  );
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
    this.assessor = new Assessor(
      this.record,
      analyst,
      () => this.zone,
      async ({ alerts }, assessed) => {
        // If the operation changed meanwhile, these alerts are out of date already.
        if (assessed === this.operation) await this.acknowledgements.keepInForce(alerts);
        onassessed(this);
      },
    );
    void this.assessor.refresh();
  }

  get operation(): Operation {
    return this.record.operation;
  }

  /** When routes can take over that reach the ferries in `lead` seconds. */
  newRoutesAt(lead: number): number {
    const { recoveries, log } = this.operation;
    const at = Math.max(recoveries.at(-1)?.at ?? 0, elapsedAt(this.operation, clock.read()) + lead);
    // An entry of that very moment is about the old timetable.
    const isTaken = log.some(({ event }) => event.at === at && TIMETABLE_EVENTS.includes(event.type));
    return at > 0 && isTaken ? at + 0.001 : at;
  }

  /** An event in a few words, with times and positions as the operator reads them. */
  describe(event: ForecastEvent): string {
    return describeEvent(event, this.clockAt, (position) => {
      const place = placeAt(this.#roster.eraAt(event.at), position);
      return place ? shortName(place.id) : formatPosition(position, preferences.coordinateStyle.value);
    });
  }

  /** A time in the operation, on the crew's clocks. */
  clockAt = (seconds: number): string => formatClock(instantAt(this.operation, seconds), this.zone, clock.now);

  /** Its day: today, tomorrow or 1 Mar. */
  dayAt(seconds: number): string {
    const instant = instantAt(this.operation, seconds);
    const days = dayAt(instant, this.zone) - dayAt(clock.now, this.zone);
    return ['today', 'tomorrow'][days] ?? formatDay(instant, this.zone, clock.now);
  }
}
