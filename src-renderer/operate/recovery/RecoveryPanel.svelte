<script lang="ts">
  import { formatBytes } from '@shared/common/format';
  import { formatLead } from '@shared/forecast/alerts/lead-time';
  import { hasCapacities } from '@shared/mission/traffic';
  import Bar from '../../ui/Bar.svelte';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Section from '../../ui/Section.svelte';
  import StatusMark from '../../ui/StatusMark.svelte';
  import type { PanelProps } from '../panel/panel';
  import LeadSelect from './LeadSelect.svelte';
  import PastRoutes from './PastRoutes.svelte';
  import Proposal from './Proposal.svelte';

  const { desk }: PanelProps = $props();
  const { monitor, recovery: search } = $derived(desk);
  const { outcome } = $derived(search);
  const { recoveries } = $derived(monitor.operation);
  const { due } = $derived(monitor);
</script>

{#if search.step}
  <Section title="Searching" hideTitle>
    <strong role="status">
      {search.step === 'routes'
        ? 'Planning routes for the ferries that are left…'
        : 'Finding the catch-up calls that lose least…'}
    </strong>
    <div class="row"><Bar fraction={search.step === 'routes' ? 0.3 : 0.75} /></div>
    <div><Button onclick={() => search.clear()}>Stop</Button></div>
  </Section>
{:else if outcome?.kind === 'found'}
  <Proposal {desk} proposal={outcome} />
{:else if !monitor.ended}
  <Section title="Find a recovery" hideTitle>
    {#if search.fault}
      <Notice status="caution" title="The search failed"><p>{search.fault}</p></Notice>
    {:else if outcome && !search.stale}
      <strong role="status">
        <StatusMark status={outcome.without.lost > 0 ? 'caution' : 'info'}>No recovery would help</StatusMark>
      </strong>
      <p class="muted">
        {outcome.reason}
        {#if hasCapacities(monitor.mission)}The loss expected in the next {formatLead(outcome.horizon)} is {formatBytes(
            outcome.without.lost,
          )}.{/if}
      </p>
    {:else}
      <p class="muted">
        A recovery sends the ferries that are left, from where they are, on catch-up calls that lose the fewest bytes,
        and then into new routes. Nothing changes until you accept it.
      </p>
    {/if}
    {#if due}
      <Notice status="info" title="A recovery cannot begin before {monitor.clockAt(due.at)}">
        <p>Other routes are due to take over then. Withdraw them, below, to recover sooner.</p>
      </Notice>
    {/if}
    <div class="start row">
      <div class="grow"><LeadSelect bind:value={search.lead} /></div>
      <Button variant="primary" onclick={desk.findRecovery}>Find a recovery</Button>
    </div>
  </Section>
{:else if recoveries.length === 0}
  <EmptyState title="No recoveries" text="This operation kept to its plan’s routes." />
{/if}

{#each recoveries.toReversed() as recovery (recovery)}<PastRoutes {desk} {recovery} />{/each}

<style>
  .start {
    align-items: end;
  }
</style>
