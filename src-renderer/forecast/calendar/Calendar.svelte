<!-- A plan as days and sorties, a week at a time. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { untrack } from 'svelte';
  import { mondayOf } from '@shared/common/time/days';
  import { dayOf, instantOf } from '@shared/formats/write/dates/days';
  import { calendar } from '../../state/calendar.svelte';
  import { cursor } from '../../state/cursor.svelte';
  import { plans } from '../../state/plans.svelte';
  import { routeEditor } from '../../state/route-editor.svelte';
  import Button from '../../ui/Button.svelte';
  import ClockChange from './ClockChange.svelte';
  import { dayName, weekName } from './day-names';
  import DayColumn from './DayColumn.svelte';
  import { calendarDay, firstDayOut, type DatedPlan } from './days';
  import { calendarPick } from './picked.svelte';
  import StartField from './StartField.svelte';

  const { dated }: { dated: DatedPlan } = $props();

  const disabled = $derived(plans.outOfDate || routeEditor.isOpen);
  const firstMonday = $derived(mondayOf(dayOf(dated, 0)));
  const cursorDay = $derived(cursor.seconds === undefined ? undefined : dayOf(dated, cursor.seconds));
  /** It opens on the next sorties, and stays where it is when the cursor is taken away. */
  let monday = $derived(mondayOf(untrack(() => cursorDay) ?? firstDayOut(dated, calendar.today) ?? dayOf(dated, 0)));
  const days = $derived(Array.from({ length: 7 }, (_, step) => calendarDay(dated, monday + step)));
  const next = $derived.by(() => {
    const picked = calendarPick.current?.day;
    if (picked !== undefined && mondayOf(picked) === monday) return firstDayOut(dated, picked + 1);
    return firstDayOut(dated, mondayOf(calendar.today) === monday ? calendar.today : monday);
  });
  const departures = $derived(
    days.flatMap(({ sorties }) => sorties.slice(0, 1).map(({ leaves }) => instantOf(dated, leaves))),
  );

  $effect(() => {
    if (cursorDay !== undefined) monday = mondayOf(cursorDay);
  });

  function goTo(day: number): void {
    calendarPick.pick(calendarDay(dated, day));
    monday = mondayOf(day);
  }
</script>

<div class="bar row wrap small">
  <div class="paging row">
    <Button
      variant="quiet"
      small
      icon={ChevronLeft}
      label="Previous week"
      disabled={monday <= firstMonday}
      onclick={() => (monday -= 7)}
    />
    <Button variant="quiet" small icon={ChevronRight} label="Next week" onclick={() => (monday += 7)} />
    <strong title="Times are in {dated.zone.name}">{weekName(monday)}</strong>
  </div>
  {#if next !== undefined}
    <Button variant="link" title="The next day with a sortie" {disabled} onclick={() => goTo(next)}>
      Next working day: {dayName(next)}
    </Button>
  {/if}
  <span class="grow"></span>
  <StartField />
</div>
<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<div class="scroller" role="group" aria-label="Week of {dayName(monday)}" tabindex="0">
  {#if !disabled}<div class="small"><ClockChange instants={departures} /></div>{/if}
  <div class={['week', { muted: disabled }]}>
    {#each days as shown (shown.day)}<DayColumn {dated} {shown} {disabled} />{/each}
  </div>
</div>

<style>
  .bar {
    flex: none;
    gap: 0 12px;
    padding: 4px var(--gutter) 4px 6px;
    border-bottom: 1px solid var(--border);
  }
  .paging {
    gap: 0;
    min-width: 144px;
  }
  strong {
    margin-left: 4px;
  }
  .scroller {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    overflow: auto;
    scroll-padding-top: 30px;
  }
  .week {
    display: grid;
    flex: 1 0 auto;
    grid-template-columns: repeat(7, minmax(84px, 1fr));
    gap: 1px;
    min-width: min-content;
    background: var(--border);
  }
</style>
