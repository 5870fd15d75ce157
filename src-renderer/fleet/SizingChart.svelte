<script lang="ts">
  import { formatObjective, formatShort, SECONDS_PER } from '@shared/common/format';
  import type { FleetTrial } from '@shared/planning/fleet/sizing';
  import { meritOf } from '../state/plan-cost';
  import LineChart from '../ui/LineChart.svelte';
  import type { Series } from '../ui/series';

  const { trials }: { trials: FleetTrial[] } = $props();

  const MOST_TICKS = 10;
  const objective = $derived(trials.at(0)?.mission.objective);
  const isTravel = $derived(trials.at(0)?.mission.fillLimit !== undefined);
  const isFill = $derived(objective === 'fill' && !isTravel);
  const scale = $derived(isTravel ? SECONDS_PER.week / SECONDS_PER.hour : 1);
  const figure = $derived(isTravel ? 'Time away a week' : isFill ? 'Fullest buffer' : 'Largest buffer');
  const points = $derived(
    trials.flatMap(({ ferries, mission, plan }): Series['points'] =>
      plan ? [[ferries, scale * meritOf(mission, plan).cost]] : [],
    ),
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
  label="{isTravel ? 'Travel' : 'Peak'} against the number of ferries"
  series={[
    { label: `${figure}, by number of ferries`, colour: 'var(--accent)', points },
    ...(isFill ? [capacity] : []),
  ]}
  xRange={[1, most]}
  xTicks={Array.from({ length: Math.ceil(most / tickStep) }, (_, step) => 1 + step * tickStep)}
  yMost={Math.max(isFill ? 1 : 0, ...points.map(([, peak]) => peak))}
  formatX={String}
  formatY={(value) => (isTravel ? `${formatShort(value)} h` : formatObjective(value, objective))}
  height={170}
/>
