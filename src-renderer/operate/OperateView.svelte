<script lang="ts">
  import Radar from '@lucide/svelte/icons/radar';
  import { plans } from '../state/plans.svelte';
  import { shell } from '../state/shell.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import OperationDesk from './OperationDesk.svelte';
  import StartOperationButton from './StartOperationButton.svelte';
  import { Desk } from './state/desk.svelte';
  import { operations } from './state/operations.svelte';

  const monitor = $derived(operations.shown);
  const assessor = $derived(monitor?.assessor);

  $effect(() => assessor?.prepareForecast());
</script>

{#if monitor && assessor?.forecast && (assessor.situation || !assessor.fault)}
  {#key monitor}
    <OperationDesk desk={Desk.of(monitor)} forecast={assessor.forecast} situation={assessor.situation} />
  {/key}
{:else if assessor?.fault}
  <EmptyState title="This operation could not be forecast" text={assessor.fault}>
    <StartOperationButton />
  </EmptyState>
{:else if monitor || operations.loading}
  <EmptyState title="Opening the operation…" />
{:else if plans.shown || plans.opening}
  <EmptyState
    icon={Radar}
    title="No operation yet"
    text="Start the plan at a date and time. Ferrydeck then follows the clock and your reports, estimates every buffer, and warns you before data is lost."
  >
    <StartOperationButton variant="primary" />
  </EmptyState>
{:else}
  <EmptyState
    icon={Radar}
    title="No operation yet"
    text="An operation is a plan started at a date and time. Plan this mission first."
  >
    <Button variant="primary" onclick={() => (shell.view = 'plan')}>Go to Plan</Button>
  </EmptyState>
{/if}
