import { Forecast } from '@shared/forecast/forecast';
import { missionFingerprint } from '@shared/mission/fingerprint';
import type { Mission } from '@shared/mission/schema';
import { hasCalendar } from '@shared/plan/calendar';
import { stopCount } from '@shared/plan/ferries';
import type { Plan } from '@shared/plan/schema';
import { calendar } from '../state/calendar.svelte';
import { cursor } from '../state/cursor.svelte';
import { planning } from '../state/planning.svelte';
import { plans } from '../state/plans.svelte';
import type { DatedPlan } from './calendar/days';
import { unlessRefused } from './refusal';

/** Past this many stops, forecasting each passing plan would make the window stutter while planning. */
const MOST_LIVE_STOPS = 3000;
/** Past this many sites, rings follow a playing cursor a few times a second, and only the ferries at every frame. */
const MOST_SMOOTH_SITES = 400;
const RING_UPDATES_A_SECOND = 4;

/** The forecast of the plan on show, which the Plan view's map and charts share. */
class PlanForecast {
  /** Forecast seconds for each real one, while playing. */
  speed = $state(60);

  // Derived separately: storing a plan replaces `plans.shown` but neither of these, and must not rebuild the forecast.
  readonly mission: Mission | undefined = $derived(plans.shown?.mission);
  readonly plan: Plan | undefined = $derived(plans.shown?.plan);
  readonly #waits = $derived(
    planning.running && plans.live !== undefined && stopCount(plans.live.plan.routes) > MOST_LIVE_STOPS,
  );
  /** While a worker lays out the days afresh, the last ones for this mission stay on show. */
  readonly #last = $derived.by(() => {
    const last = plans.started ? undefined : plans.starter.latest;
    const isAlike = last && this.mission && missionFingerprint(last.args[0]) === missionFingerprint(this.mission);
    return isAlike ? last : undefined;
  });
  readonly #started = $derived(plans.started ?? this.#last?.result);
  /** Time 0, for a plan that is read in clock times. */
  readonly start: number | undefined = $derived(
    this.mission && hasCalendar(this.mission) ? (this.#last?.args[2] ?? calendar.start) : undefined,
  );
  readonly forecast: Forecast | undefined = $derived.by(() => {
    const { mission, start } = this;
    return mission && this.#started && !this.#waits ? new Forecast(mission, this.#started, { start }) : undefined;
  });
  readonly dated: DatedPlan | undefined = $derived.by(() => {
    const { forecast, start } = this;
    if (!forecast || start === undefined) return undefined;
    return { mission: forecast.mission, plan: forecast.plan, start, zone: calendar.zone };
  });

  /** Each site's peak, in the order of the plan's own mission. */
  readonly peaks: number[] | undefined = $derived.by(() => {
    const peaks = this.forecast && plans.fromStart?.peaks;
    return peaks && this.mission?.sites.map(({ id }) => peaks.get(id) ?? NaN);
  });
  readonly largestPeak: number = $derived(
    this.peaks?.reduce((largest, peak) => (Number.isFinite(peak) ? Math.max(largest, peak) : largest), 0) ?? 0,
  );

  readonly #ringSeconds = $derived.by(() => {
    const { seconds, playing } = cursor;
    const crowded = (this.mission?.sites.length ?? 0) > MOST_SMOOTH_SITES;
    const step = this.speed / RING_UPDATES_A_SECOND;
    return seconds !== undefined && playing && crowded ? Math.floor(seconds / step) * step : seconds;
  });
  /** Each site's level at the cursor, if there is one. */
  readonly levels: Float64Array | undefined = $derived.by(() => {
    const [forecast, seconds] = [this.forecast, this.#ringSeconds];
    return forecast && seconds !== undefined ? unlessRefused(() => forecast.levelsAt(seconds)).value : undefined;
  });
}

export const planForecast = new PlanForecast();
