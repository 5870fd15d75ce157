<script lang="ts">
  import { formatObjective } from '@shared/common/format';
  import type { FleetTrial } from '@shared/planning/fleet/sizing';
  import LineChart from '../ui/LineChart.svelte';
  import type { Series } from '../ui/series';

  const { trials }: { trials: FleetTrial[] } = $props();

  const MOST_TICKS = 10;
  const objective = $derived(trials.at(0)?.mission.objective);
  const isFill = $derived(objective === 'fill');
  const points = $derived(
    trials.flatMap(({ ferries, plan }): Series['points'] => (plan ? [[ferries, plan.objective]] : [])),
  );
  const most = $derived(Math.max(6, trials.at(-1)?.ferries ?? 0));
  const tickStep = $derived(Math.ceil(most / MOST_TICKS));
  const capacity: Series = $derived({
    label: 'Capacity',
    colour: 'var(--urgent)',
    dashed: true,
    points: [
      [1, 1],
      [most, 1],
    ],
  });
</script>

<LineChart
  label="Peak against the number of ferries"
  series={[
    { label: `${isFill ? 'Fullest' : 'Largest'} buffer, by number of ferries`, colour: 'var(--accent)', points },
    ...(isFill ? [capacity] : []),
  ]}
  xRange={[1, most]}
  xTicks={Array.from({ length: Math.ceil(most / tickStep) }, (_, step) => 1 + step * tickStep)}
  yMost={Math.max(isFill ? 1 : 0, ...points.map(([, peak]) => peak))}
  formatX={String}
  formatY={(value) => formatObjective(value, objective)}
  height={170}
/>
