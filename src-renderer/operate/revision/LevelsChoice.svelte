<!-- Whether a new operation starts from the levels that the last one left. -->
<script lang="ts">
  import { formatBytes } from '@shared/common/format';
  import { sumOf } from '@shared/common/lists';
  import type { Mission } from '@shared/mission/schema';
  import Select from '../../ui/Select.svelte';

  interface Props {
    value: 'carried' | 'mission';
    mission: Mission;
    /** Undefined while they are being worked out. */
    carried: number[] | undefined;
  }
  let { value = $bindable(), mission, carried }: Props = $props();

  const own = $derived(sumOf(mission.sites, ({ level = 0, capacity = Infinity }) => Math.min(level, capacity)));
  const options = $derived([
    {
      value: 'carried',
      label: `From the last operation${carried ? `: ${formatBytes(sumOf(carried, Number))} waiting` : ''}`,
    },
    { value: 'mission', label: own > 0 ? `At the mission’s starting levels: ${formatBytes(own)}` : 'Empty' },
  ] as const);
</script>

<Select
  label="Buffers start"
  hint={value === 'carried' ? 'With what the sites have produced since its ferries last called.' : undefined}
  {options}
  bind:value
/>
