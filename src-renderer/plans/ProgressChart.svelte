<script lang="ts">
  import { formatDuration, formatObjective, formatShort, SECONDS_PER } from '@shared/common/format';
  import { openMission } from '../state/mission.svelte';
  import { planning } from '../state/planning.svelte';
  import LineChart from '../ui/LineChart.svelte';

  function pointsOf(figure: 'objective' | 'lowerBound'): [number, number][] {
    return planning.history.flatMap(({ elapsedSeconds, [figure]: value }): [number, number][] =>
      value !== undefined && Number.isFinite(value) ? [[elapsedSeconds, value]] : [],
    );
  }

  /** Hours a week, from the first plan that keeps the limit. */
  function travelPoints(): [number, number][] {
    return planning.history.flatMap(({ elapsedSeconds, merit }): [number, number][] =>
      merit && !merit.breaksLimit ? [[elapsedSeconds, (merit.cost * SECONDS_PER.week) / SECONDS_PER.hour]] : [],
    );
  }

  const isTravel = $derived(openMission.mission.fillLimit !== undefined);
  const costs = $derived(isTravel ? travelPoints() : pointsOf('objective'));
  const bounds = $derived(pointsOf('lowerBound'));
  const end = $derived(Math.max(1, Math.ceil(planning.history.at(-1)?.elapsedSeconds ?? 0)));
  // The first plans can be so poor that they would flatten the rest of the curve.
  const yMost = $derived(Math.min(costs.at(0)?.[1] ?? 0, 2.5 * (costs.at(-1)?.[1] ?? 0)));
</script>

{#if costs.length > 0}
  <LineChart
    label="{isTravel ? 'Travel' : 'Peak against lower bound'}, as planning goes on"
    series={[
      {
        label: isTravel ? 'Least time away a week so far' : 'Best so far',
        colour: 'var(--accent)',
        points: costs,
        stepped: true,
      },
      ...(isTravel
        ? []
        : [{ label: 'Proven floor', colour: 'var(--text-muted)', points: bounds, stepped: true, dashed: true }]),
    ]}
    xRange={[0, end]}
    xTicks={[0, end]}
    {yMost}
    formatX={formatDuration}
    formatY={(value) => (isTravel ? `${formatShort(value)} h` : formatObjective(value, openMission.mission.objective))}
    height={100}
  />
{/if}
