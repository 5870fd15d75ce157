<!-- Warns that the plan on show loses data, before it is exported or started. -->
<script lang="ts">
  import { plans } from '../state/plans.svelte';
  import Notice from '../ui/Notice.svelte';
  import { whenSettled, whoOverflows } from './who-overflows';

  const settled = $derived(plans.analysis?.settled ?? []);
  const atStartUp = $derived(plans.analysis?.atStartUp ?? []);
</script>

{#if plans.shown && settled.length > 0}
  <Notice status="urgent" title="This plan loses data">
    <p>{whoOverflows(settled)} {whenSettled(plans.shown.mission)}.</p>
  </Notice>
{:else if atStartUp.length > 0}
  <Notice status="caution" title="This plan loses data"><p>{whoOverflows(atStartUp)} at start-up.</p></Notice>
{/if}
