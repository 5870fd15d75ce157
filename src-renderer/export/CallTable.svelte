<script lang="ts">
  import { formatDistance, SECONDS_PER } from '@shared/common/format';
  import { clockOf, hoursMinutesSeconds } from '@shared/formats/write/clock';
  import { isFromAfar, type ExportCall } from '@shared/formats/write/export-plan';
  import type { ExportOptions } from '@shared/formats/write/options';
  import { geodesicMetres } from '@shared/geo/distance';
  import type { Column } from '../ui/table';
  import VirtualTable from '../ui/VirtualTable.svelte';

  const { calls, options }: { calls: ExportCall[]; options: ExportOptions } = $props();
  const clock = $derived(clockOf(options.start, options.timeZone));

  const dateOf = (seconds: number): string => /\d+ \w+/.exec(clock.day(seconds))?.[0] ?? '';
  const spansDays = $derived(clock.day(calls.at(0)?.arrive ?? 0) !== clock.day(calls.at(-1)?.arrive ?? 0));
  const staysForDays = $derived(
    calls.some(({ arrive, depart, isStay }) => !isStay && depart - arrive >= SECONDS_PER.day),
  );
  const columns: Column[] = $derived([
    { id: 'number', label: 'Call', width: '42px', numeric: true },
    { id: 'site', label: 'Site' },
    { id: 'arrive', label: 'Arrive', width: spansDays ? '132px' : '116px', numeric: true },
    { id: 'stay', label: 'Stay', width: staysForDays ? '104px' : '66px', numeric: true },
    { id: 'leg', label: 'Next leg', width: '70px', numeric: true },
  ]);
</script>

<VirtualTable label="Calls" rows={calls} {columns} rowHeight={26}>
  {#snippet cell(call, column, index)}
    {@const { place, point, arrive, depart, leg, isStay } = call}
    {#if column === 'number'}<span class="muted">{index + 1}</span>
    {:else if column === 'site'}<span class="truncate">
        {place.id}{#if isFromAfar(call)}<span class="muted">
            &nbsp;· from {formatDistance(geodesicMetres(place, point), options.units)} off
          </span>{/if}
      </span>
    {:else if column === 'arrive'}{#if spansDays}<span class="muted">{dateOf(arrive)}&nbsp;</span>{/if}{clock.time(
        arrive,
      )}
    {:else if isStay}{column === 'stay' ? 'Stays' : '–'}
    {:else if column === 'stay'}{depart - arrive < 0.5 ? '–' : hoursMinutesSeconds(depart - arrive)}
    {:else}{formatDistance(leg.metres, options.units)}{/if}
  {/snippet}
</VirtualTable>
