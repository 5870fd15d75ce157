<!-- How much less travel a higher fill limit would take, and how much more a lower one. -->
<script lang="ts">
  import { formatPercent, formatShort, SECONDS_PER } from '@shared/common/format';
  import type { Plan } from '@shared/plan/schema';
  import LineChart from '../ui/LineChart.svelte';
  import Section from '../ui/Section.svelte';
  import type { Series } from '../ui/series';

  const { dutyByFill, limit }: { dutyByFill: NonNullable<Plan['dutyByFill']>; limit: number } = $props();

  const { week, hour, minute } = SECONDS_PER;
  const longest = $derived(week * Math.max(...dutyByFill.map(({ duty }) => duty)));
  const [size, unit] = $derived(longest < 2 * hour ? [minute, 'min'] : [hour, 'h']);
  const points = $derived([...new Map(dutyByFill.map(({ fill, duty }) => [fill, (duty * week) / size]))]);
  const most = $derived(Math.max(...points.map(([fill]) => fill), limit) > 0.25 ? 1 : 0.25);
  const series: Series[] = $derived([
    { label: 'Time away a week, by fill limit', colour: 'var(--accent)', points },
    { label: 'Yours', colour: 'var(--text-muted)', dashed: true, points: [0, Infinity].map((y) => [limit, y]) },
  ]);
</script>

<Section title="Travel against fill" hideTitle>
  <LineChart
    label="Travel against fill: {points.map(([x, y]) => `${formatShort(y)} ${unit} at ${formatPercent(x)}`).join(', ')}"
    {series}
    xRange={[0, most]}
    xTicks={[0, 1, 2, 3, 4, 5].map((step) => (step * most) / 5)}
    yMost={longest / size}
    formatX={formatPercent}
    formatY={(value) => `${formatShort(value)} ${unit}`}
    height={100}
  />
</Section>
