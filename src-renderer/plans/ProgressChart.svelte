<script lang="ts">
  import { formatDuration, formatObjective } from '@shared/common/format';
  import { openMission } from '../state/mission.svelte';
  import { planning } from '../state/planning.svelte';
  import LineChart from '../ui/LineChart.svelte';

  function pointsOf(figure: 'objective' | 'lowerBound'): [number, number][] {
    return planning.history.flatMap(({ elapsedSeconds, [figure]: value }): [number, number][] =>
      value !== undefined && Number.isFinite(value) ? [[elapsedSeconds, value]] : [],
    );
  }

  const peaks = $derived(pointsOf('objective'));
  const bounds = $derived(pointsOf('lowerBound'));
  const end = $derived(Math.max(1, Math.ceil(planning.history.at(-1)?.elapsedSeconds ?? 0)));
  // The first plans can be so poor that they would flatten the rest of the curve.
  const yMost = $derived(Math.min(peaks.at(0)?.[1] ?? 0, 2.5 * (peaks.at(-1)?.[1] ?? 0)));
</script>

{#if peaks.length > 0}
  <LineChart
    label="Peak against lower bound, as planning goes on"
    series={[
      { label: 'Best so far', colour: 'var(--accent)', points: peaks, stepped: true },
      { label: 'Proven floor', colour: 'var(--text-muted)', points: bounds, stepped: true, dashed: true },
    ]}
    xRange={[0, end]}
    xTicks={[0, end]}
    {yMost}
    formatX={formatDuration}
    formatY={(value) => formatObjective(value, openMission.mission.objective)}
    height={100}
  />
{/if}
