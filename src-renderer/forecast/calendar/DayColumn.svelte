<!-- One day of the calendar, with its sorties. -->
<script lang="ts">
  import { formatCount } from '@shared/common/format';
  import { ferryName } from '@shared/forecast/alerts/alert';
  import { calendar } from '../../state/calendar.svelte';
  import { theme } from '../../state/theme.svelte';
  import { dayName, shortDayName } from './day-names';
  import type { CalendarDay, DatedPlan } from './days';
  import { calendarPick } from './picked.svelte';
  import { sortieCalls, sortieTimes } from './sortie-words';

  const { dated, shown, disabled }: { dated: DatedPlan; shown: CalendarDay; disabled: boolean } = $props();

  const MOST_LISTED = 150;
  const WHEN_EMPTY = { 'before-start': 'Not begun', off: 'Day off', working: 'No sorties' };
  const { day, sorties, kind } = $derived(shown);
</script>

<div class={['day small', { off: kind !== 'working' }]} role="group" aria-label={dayName(day)}>
  <button
    type="button"
    class={['heading', { muted: sorties.length === 0 }]}
    aria-label="{dayName(day)}, {formatCount(sorties.length, 'sortie')}"
    aria-current={day === calendar.today ? 'date' : undefined}
    aria-pressed={calendarPick.has(day)}
    disabled={disabled || sorties.length === 0}
    onclick={() => calendarPick.toggle(shown)}
  >
    {shortDayName(day)}
  </button>
  {#each sorties.slice(0, MOST_LISTED) as sortie, index (index)}
    <button
      type="button"
      class="sortie"
      style:border-left-color={theme.routeColour(sortie.routeIndex)}
      aria-pressed={calendarPick.has(day, sortie)}
      {disabled}
      onclick={() => calendarPick.toggle(shown, sortie)}
    >
      <span class="times">{sortieTimes(dated, sortie)}</span>
      <span class="truncate">{ferryName(sortie.ferry)} · {sortieCalls(sortie)}</span>
    </button>
  {:else}
    <p class="muted">{WHEN_EMPTY[kind]}</p>
  {/each}
  {#if sorties.length > MOST_LISTED}<p class="muted">and {sorties.length - MOST_LISTED} more</p>{/if}
</div>

<style>
  .day {
    display: flex;
    flex-direction: column;
    gap: 3px;
    padding: 0 3px 4px;
    background: var(--surface);
  }
  .off {
    background: var(--surface-sunken);
  }
  button {
    flex: none;
    border: 0;
  }
  button:enabled {
    cursor: pointer;
  }
  .heading {
    position: sticky;
    top: 0;
    height: 26px;
    margin: 0 -3px;
    background: inherit;
    font-weight: 600;
  }
  [aria-current] {
    text-decoration: underline 2px var(--accent);
    text-underline-offset: 4px;
  }
  .sortie {
    display: grid;
    padding: 2px 1px 2px 4px;
    border-left: 3px solid;
    border-radius: 3px;
    background: var(--surface-sunken);
    font-size: 11px;
    text-align: left;
  }
  .times {
    font-weight: 600;
  }
  button:hover:enabled {
    background: linear-gradient(var(--hover), var(--hover)) var(--surface);
  }
  button[aria-pressed='true']:enabled {
    background: linear-gradient(var(--selected), var(--selected)) var(--surface);
    box-shadow: inset 0 0 0 1px var(--accent);
  }
  p {
    text-align: center;
  }
</style>
