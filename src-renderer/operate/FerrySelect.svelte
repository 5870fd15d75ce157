<script lang="ts">
  import { ferryName } from '@shared/forecast/alerts/alert';
  import Select from '../ui/Select.svelte';

  interface Props {
    value: number;
    /** The size of the fleet. */
    count: number;
    label?: string;
  }

  let { value = $bindable(), count, label = 'Ferry' }: Props = $props();
  const options = $derived(
    Array.from({ length: count }, (_, index) => ({ value: index + 1, label: ferryName(index + 1) })),
  );
</script>

<Select {label} {options} bind:value />
