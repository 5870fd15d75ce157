<script lang="ts">
  import { ferryName } from '@shared/forecast/alerts/alert';
  import Select from '../../ui/Select.svelte';

  interface Props {
    value: number;
    among: number[];
    label?: string;
  }

  let { value = $bindable(), among, label = 'Ferry' }: Props = $props();
  const options = $derived(among.map((ferry) => ({ value: ferry, label: ferryName(ferry) })));
</script>

<Select {label} {options} bind:value />
