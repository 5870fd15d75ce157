<script lang="ts">
  import { ferryName } from '@shared/forecast/alerts/alert';
  import Select from '../../ui/Select.svelte';

  interface Props {
    value: number;
    /** The size of the fleet. */
    count: number;
    /** The only ferries to offer. */
    among?: number[];
    label?: string;
  }

  let { value = $bindable(), count, among, label = 'Ferry' }: Props = $props();
  const options = $derived(
    (among ?? Array.from({ length: count }, (_, index) => index + 1)).map((ferry) => ({
      value: ferry,
      label: ferryName(ferry),
    })),
  );
</script>

<Select {label} {options} bind:value />
