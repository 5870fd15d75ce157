<script lang="ts">
  import CalendarOff from '@lucide/svelte/icons/calendar-off';
  import FileX from '@lucide/svelte/icons/file-x';
  import type { Snippet } from 'svelte';
  import { InputError } from '@shared/common/errors';
  import { formatCount } from '@shared/common/format';
  import { dayAt } from '@shared/common/time/days';
  import { TimeZone } from '@shared/common/time/zones';
  import { TooManyItems } from '@shared/formats/write/autopilot/item-limit';
  import { breachWarnings } from '@shared/formats/write/breaches';
  import { routeCaveat } from '@shared/formats/write/caveat';
  import { isoDate, spellDay } from '@shared/formats/write/dates/days';
  import { hoursWarnings } from '@shared/formats/write/dates/hours-warnings';
  import { describeEmptyRange, nextSortieDay, withinDates } from '@shared/formats/write/dates/range';
  import { exportPlanOf, type ExportPlan } from '@shared/formats/write/export-plan';
  import type { Export } from '@shared/formats/write/output';
  import { prepareExport } from '@shared/formats/write/prepare';
  import type { ExportSource } from '@shared/formats/write/source';
  import { LIMITS } from '@shared/mission/schema';
  import { hasZones } from '@shared/mission/zones';
  import { hasCalendar } from '@shared/plan/calendar';
  import { clock } from '../state/clock.svelte';
  import { openMission } from '../state/mission.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Notice from '../ui/Notice.svelte';
  import StatusMark from '../ui/StatusMark.svelte';
  import { choose, chosenOptions } from './choices.svelte';
  import DateFields from './DateFields.svelte';
  import { restOfWeek, weekOf, type Days } from './dates';
  import ExportActions from './ExportActions.svelte';
  import ExportPreview from './ExportPreview.svelte';
  import FormatList from './FormatList.svelte';
  import { FORMATS } from './formats';
  import { groundworkOf } from './groundwork.svelte';
  import OptionFields from './OptionFields.svelte';

  type Prepared = Export & { exportPlan: ExportPlan; problem?: InputError };

  interface Props {
    /** Plain data, since it goes to the main process. */
    source: ExportSource;
    /** Time 0, in milliseconds since 1970, from which the source's times count. With none, the operator may give one. */
    start?: number;
    /** Lets the operator move a `start` that was given. The caller then starts the source's plan anew. */
    onstart?: (start: number) => void;
    /** The source's plan is not yet the one for `start`. */
    isStarting?: boolean;
    outOfDate?: boolean;
    /** Warnings about the plan itself. */
    notices?: Snippet;
    /** Plans again with a limit on each route's stops, and a larger fleet if one is given. */
    onshorten?: (maxStops: number, ferries: number | undefined) => void;
    onclose: () => void;
  }

  const {
    source: given,
    start: settled,
    onstart,
    isStarting = false,
    outOfDate = false,
    notices,
    onshorten,
    onclose,
  }: Props = $props();
  let chosenStart: number | undefined = $state();
  let chosenDays: Days | undefined = $state.raw();
  // Its parts are followed one by one, so that a caller who makes the same source anew starts no search.
  const { mission, plan, catchUps, ferryNumbers } = $derived(given);
  const start = $derived(settled ?? chosenStart);
  const zone = $derived(mission.timeZone ? new TimeZone(mission.timeZone) : clock.zone);
  const today = $derived(dayAt(clock.now, zone));
  const planned = $derived({ mission, plan, catchUps, ferryNumbers });

  /** Until dates are chosen: from the next sortie's week, whatever is left of it. */
  const days = $derived.by((): Days | undefined => {
    if (!hasCalendar(mission) || start === undefined) return undefined;
    if (chosenDays) return chosenDays;
    const next = nextSortieDay(today, exportPlanOf(planned), { start, zone }) ?? today;
    return restOfWeek(Math.max(today, weekOf(next).first));
  });
  const [from, to] = $derived(days ? [days.first, days.last].map(isoDate) : []);
  const options = $derived(chosenOptions({ start, from, to, timeZone: zone.name }, mission.fleet));
  const work = groundworkOf(
    () => (hasZones(mission) && !isStarting ? planned : undefined),
    () => options,
  );
  const isReady = $derived(!isStarting && (!hasZones(mission) || work.laid?.groundwork !== undefined));
  const source: ExportSource = $derived({
    ...planned,
    current: openMission.mission === mission ? undefined : openMission.mission,
    groundwork: work.known,
  });
  const whole = $derived(exportPlanOf(source));
  const units = $derived(options.units);
  const breaches = $derived(isReady || work.known ? breachWarnings(whole, units) : []);
  const { files, warnings, problem, exportPlan } = $derived.by((): Prepared => {
    const nothing = { files: [], warnings: [], exportPlan: whole };
    if (!isReady) {
      const message = work.laid?.problem;
      return { ...nothing, problem: message === undefined ? undefined : new InputError(message) };
    }
    try {
      const exportPlan = withinDates(whole, options);
      if (exportPlan.range?.sorties.length === 0) return { ...nothing, exportPlan };
      const { files, warnings } = prepareExport(exportPlan, options);
      const general = exportPlan.routes.length > 0 ? [routeCaveat(mission)] : [];
      return {
        files,
        exportPlan,
        warnings: [...new Set([...hoursWarnings(exportPlan, options), ...general, ...warnings])],
      };
    } catch (error) {
      if (error instanceof InputError) return { ...nothing, problem: error };
      throw error;
    }
  });
  const format = $derived(FORMATS[options.format]);

  function setStart(instant: number | undefined): void {
    if (settled === undefined) chosenStart = instant;
    else if (instant !== undefined) onstart?.(instant);
  }
</script>

{#snippet dates()}
  {#if days}<DateFields {days} {today} {zone} onchange={(chosen) => (chosenDays = chosen)} />{/if}
{/snippet}

<Dialog {onclose} title="Export" width={1220}>
  <div class="export">
    <FormatList value={options.format} onchange={(format) => choose({ format })} />
    <section class="choices" aria-label="Options">
      {#if breaches.length > 0}
        <Notice status="caution" title="The mission does not allow this plan">
          {#each breaches as breach (breach)}<p class="small">{breach}</p>{/each}
        </Notice>
      {/if}
      {@render notices?.()}
      <div>
        <h3 class="large">{format.label}</h3>
        <p class="muted">{(days && format.datedDescription) ?? format.description}</p>
      </div>
      <OptionFields
        {options}
        {mission}
        ferryCount={exportPlan.exportFerries.length}
        {zone}
        dates={days && dates}
        onstart={settled === undefined || onstart ? setStart : undefined}
      />
      {#if warnings.length > 0}
        <h4 class="small muted">{formatCount(warnings.length, 'thing')} to know</h4>
        <ul class="stack small" aria-label="Warnings">
          {#each warnings as warning (warning)}
            <li><StatusMark status="caution" /><span>{warning}</span></li>
          {/each}
        </ul>
      {/if}
    </section>
    <section class="frame" aria-label="Preview">
      {#if files.length > 0}
        <ExportPreview {source} {exportPlan} {options} {files} />
      {:else if !isReady && !problem}
        <EmptyState title={isStarting ? 'Working out the dates…' : 'Finding the ways round the zones…'} />
      {:else if exportPlan.range?.sorties.length === 0}
        {@const { next } = exportPlan.range}
        <EmptyState icon={CalendarOff} title="No sorties on these dates" text={describeEmptyRange(exportPlan.range)}>
          {#if next !== undefined}
            <Button onclick={() => (chosenDays = weekOf(next))}>Go to the week of {spellDay(next)}</Button>
          {/if}
        </EmptyState>
      {:else if problem instanceof TooManyItems}
        <EmptyState icon={FileX} title="Too long for the vehicle" text={problem.message}>
          {#if onshorten && problem.remedy && problem.remedy.ferries <= LIMITS.ferries}
            {@const { maxStops, ferries } = problem.remedy}
            {@const needsMore = ferries > mission.fleet.count}
            <Button variant="primary" onclick={() => onshorten(maxStops, needsMore ? ferries : undefined)}>
              Plan with {needsMore ? `${ferries} ferries and` : ''} at most {formatCount(maxStops, 'stop')}
            </Button>
          {/if}
        </EmptyState>
      {:else}
        <EmptyState
          icon={FileX}
          title={problem ? 'This cannot be exported' : 'Nothing to export'}
          text={problem?.message}
        />
      {/if}
    </section>
  </div>
  {#snippet footer()}
    <ExportActions {source} {options} fileCount={files.length} outOfDate={outOfDate || breaches.length > 0} {onclose} />
  {/snippet}
</Dialog>

<style>
  .export {
    display: grid;
    grid-template-columns: 164px minmax(260px, 370px) minmax(380px, 1fr);
    grid-template-rows: minmax(0, 1fr);
    gap: 16px;
    height: clamp(400px, 100vh - 190px, 640px);
  }
  .choices {
    display: flex;
    flex-direction: column;
    gap: 12px;
    padding: 0 4px 0 16px;
    overflow-y: auto;
    border-left: 1px solid var(--border);
  }
  h4 {
    margin-bottom: -4px;
    font-weight: 500;
  }
  li {
    display: flex;
    align-items: flex-start;
    gap: 7px;
  }
</style>
