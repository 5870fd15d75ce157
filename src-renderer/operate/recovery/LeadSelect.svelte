<!-- How long it takes to get new routes to the ferries, in seconds. -->
<script lang="ts">
  import { formatLead } from '@shared/forecast/alerts/lead-time';
  import Select from '../../ui/Select.svelte';

  let { value = $bindable() }: { value: number } = $props();
  const LEADS = [0, 300, 900, 3600].map((lead) => ({
    value: lead,
    label: lead === 0 ? 'Now' : `In ${formatLead(lead)}`,
  }));
</script>

<Select label="Ferries can change course" options={LEADS} bind:value />
