<!-- The range of dates whose sorties are exported. -->
<script lang="ts">
  import type { TimeZone } from '@shared/common/time/zones';
  import { clock } from '../state/clock.svelte';
  import Button from '../ui/Button.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import { dayIn, restOfWeek, weekOf, type Days } from './dates';

  interface Props {
    days: Days;
    today: number;
    zone: TimeZone;
    onchange: (days: Days) => void;
  }

  const { days, today, zone, onchange }: Props = $props();
  const date = $derived(dayIn(zone, () => clock.read()));
  const presets = $derived([
    { label: 'This week', ...restOfWeek(today) },
    { label: 'Next week', ...weekOf(today + 7) },
  ]);

  /** A first date past the last takes the last along, so that they can be typed in order. */
  function setFirst(first: number): void {
    onchange({ first, last: first > days.last ? first + days.last - days.first : days.last });
  }

  function setLast(last: number): void {
    if (last < days.first) throw new Error('That is before the first date.');
    onchange({ ...days, last });
  }
</script>

<div class="wide row" role="group" aria-label="Dates">
  {#each presets as { label, first, last } (label)}
    {@const isChosen = first === days.first && last === days.last}
    <Button small aria-pressed={isChosen} onclick={() => onchange({ first, last })}>{label}</Button>
  {/each}
</div>
<QuantityField {...date} label="From" value={days.first} onchange={setFirst} />
<QuantityField {...date} label="To" value={days.last} onchange={setLast} />
