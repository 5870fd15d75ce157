import { z } from 'zod';
import { SECONDS_PER } from '@shared/common/format';
import { dayAt, firstInstantOf, startOfDay } from '@shared/common/time/days';
import { TimeZone } from '@shared/common/time/zones';
import { Shifts } from '@shared/mission/shifts';
import { clock } from './clock.svelte';
import { openMission } from './mission.svelte';
import { missionPreference, Remembered } from './preferences.svelte';

/** A wall time, so that another time zone keeps the date. `isChosen`: the operator set it. */
const startSchema = z.object({ wallTime: z.number().min(0).max(Date.UTC(9000, 0)), isChosen: z.boolean() }).optional();

const storedStart = (missionId: () => number): Remembered<z.infer<typeof startSchema>> =>
  new Remembered(() => missionPreference(missionId(), 'calendarStart'), startSchema, undefined);

/** The dates of the open mission's plan. Instants are milliseconds since 1970. */
class Calendar {
  readonly #stored = storedStart(() => openMission.id);
  readonly #zoneName = $derived(openMission.mission.timeZone);
  readonly zone: TimeZone = $derived(this.#zoneName ? new TimeZone(this.#zoneName) : clock.zone);
  /** In days since 1970. */
  readonly today: number = $derived(dayAt(clock.now, this.zone));

  /** The start of today, or of the next working day if today has no working time left. */
  readonly earliest: number = $derived.by(() => {
    const { hours } = openMission.mission.fleet;
    const opens = hours ? Math.round(clock.now + 1000 * new Shifts(hours, clock.now).from(0).opens) : clock.now;
    return startOfDay(Math.max(this.today, dayAt(opens, this.zone)), this.zone);
  });
  readonly #start = $derived(
    this.#stored.value ? firstInstantOf(this.#stored.value.wallTime, this.zone) : this.earliest,
  );

  /** Noon today, or on the plan's first day if that is later. Hours are typed on the clocks of this instant. */
  readonly present: number = $derived(
    startOfDay(Math.max(this.today, dayAt(this.#start, this.zone)), this.zone) + 12 * 1000 * SECONDS_PER.hour,
  );

  /** When the plan begins. */
  get start(): number {
    return this.#start;
  }

  set start(instant: number) {
    this.#store(instant, true);
  }

  /** Keeps the dates from sliding from day to day, once there is a plan. */
  fix(): void {
    if (!this.#stored.value) this.#store(this.earliest, false);
  }

  /** For a plan that has just been made. It begins no earlier than it can, unless the operator said so. */
  renew(): void {
    if (!this.#stored.value?.isChosen) this.#store(this.earliest, false);
  }

  copy(fromMissionId: number, toMissionId: number): void {
    storedStart(() => toMissionId).value = storedStart(() => fromMissionId).value;
  }

  #store(instant: number, isChosen: boolean): void {
    this.#stored.value = { wallTime: instant + this.zone.offsetAt(instant), isChosen };
  }
}

export const calendar = new Calendar();
