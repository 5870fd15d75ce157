<script lang="ts">
  import { planning } from '../state/planning.svelte';
  import { plans } from '../state/plans.svelte';
  import Button from '../ui/Button.svelte';
  import { canCarryOn, offerCarryOn } from './revision/offer';
  import { operations } from './state/operations.svelte';

  const { variant = 'secondary' }: { variant?: 'primary' | 'secondary' } = $props();
</script>

{#if canCarryOn()}
  <Button {variant} onclick={offerCarryOn}>Carry on…</Button>
{:else}
  <Button
    {variant}
    disabled={!plans.chosen || plans.live !== undefined || planning.running}
    onclick={() => (operations.starting = true)}
  >
    Start operation…
  </Button>
{/if}
