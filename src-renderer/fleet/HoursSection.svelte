<!-- When ferries may be away from the base. It is one line until hours are wanted. -->
<script lang="ts">
  import { InputError } from '@shared/common/errors';
  import { SECONDS_PER } from '@shared/common/format';
  import { formatDaySeconds, parseHours, WEEKDAYS, type LocalHours } from '@shared/mission/local-hours';
  import ClockChange from '../forecast/calendar/ClockChange.svelte';
  import { calendar } from '../state/calendar.svelte';
  import { changeFleet, localHours, setHours, setTimeZone } from '../state/fleet-edits';
  import { openMission } from '../state/mission.svelte';
  import Button from '../ui/Button.svelte';
  import { GLOSSARY } from '../ui/glossary';
  import type { Quantity } from '../ui/quantities';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';
  import Select from '../ui/Select.svelte';
  import { attempt } from '../ui/toasts.svelte';
  import { timeZoneOptions } from './time-zones';

  const USUAL_HOURS: LocalHours = { from: 8 * SECONDS_PER.hour, to: 17 * SECONDS_PER.hour };
  const EVERY_DAY = WEEKDAYS.map((_, index) => index + 1);
  const SPAN: Quantity<LocalHours> = {
    parse: parseHours,
    format: ({ from, to }) => `${formatDaySeconds(from)} to ${formatDaySeconds(to)}`,
  };

  const hours = $derived(localHours());
  const days = $derived(hours?.days ?? EVERY_DAY);
  const zoneName = $derived(calendar.zone.name);
  const hint = $derived.by(() => {
    if (!hours || hours.to > hours.from || (hours.to === 0 && hours.from > 0)) return undefined;
    return hours.to === hours.from ? 'All 24 hours.' : 'Ends the next day.';
  });

  function toggleDay(day: number): void {
    if (!hours) return;
    const chosen = EVERY_DAY.filter((other) => days.includes(other) !== (other === day));
    if (chosen.length === 0) throw new InputError('The crew needs at least one working day.');
    setHours('Set the working days', { ...hours, days: chosen });
  }
</script>

<Section title="Working hours">
  {#snippet actions()}
    <!-- One button for both, so that the focus stays on it. -->
    <Button
      variant="link"
      aria-label={hours ? 'Remove the hours' : undefined}
      onclick={() =>
        hours
          ? changeFleet('Remove the working hours', { hours: undefined })
          : setHours('Set the working hours', USUAL_HOURS)}
    >
      {hours ? 'Remove' : 'Set hours'}
    </Button>
  {/snippet}

  {#if hours}
    <QuantityField
      {...SPAN}
      label="Hours"
      value={hours}
      explanation={GLOSSARY.hours}
      {hint}
      onchange={(span) => setHours('Set the working hours', { ...span, days })}
    />
    <div class="days" role="group" aria-label="Working days">
      {#each WEEKDAYS as name, index (name)}
        <Button
          small
          aria-label={name}
          aria-pressed={days.includes(index + 1)}
          onclick={() => attempt(() => toggleDay(index + 1))}
        >
          {name.slice(0, 2)}
        </Button>
      {/each}
    </div>
  {:else}
    <p class="muted">None: ferries may be out day and night.</p>
  {/if}
  {#if hours || openMission.mission.fillLimit !== undefined}
    <Select label="Time zone" value={zoneName} options={timeZoneOptions(zoneName)} onchange={setTimeZone} />
  {/if}
  <!-- A week ahead, as in an operation, so that hours which were moved for a coming change are left alone. -->
  <ClockChange instants={[calendar.present + 1000 * SECONDS_PER.week]} />
</Section>

<style>
  .days {
    display: grid;
    grid-template-columns: repeat(7, minmax(0, 1fr));
    gap: 4px;
  }
  .days :global([aria-pressed='false']) {
    color: var(--text-muted);
    text-decoration: line-through;
  }
</style>
