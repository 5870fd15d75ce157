<script lang="ts">
  import { formatBytes, formatCount } from '@shared/common/format';
  import { formatLead } from '@shared/forecast/alerts/lead-time';
  import { hasCapacities } from '@shared/mission/traffic';
  import Bar from '../../ui/Bar.svelte';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Section from '../../ui/Section.svelte';
  import Select from '../../ui/Select.svelte';
  import StatusMark from '../../ui/StatusMark.svelte';
  import { attempt } from '../../ui/toasts.svelte';
  import type { PanelProps } from '../panel/panel';
  import Proposal from './Proposal.svelte';

  const { desk }: PanelProps = $props();
  const { monitor, recovery: search } = $derived(desk);
  const { outcome } = $derived(search);
  const { recoveries } = $derived(monitor.operation);

  const LEADS = [0, 300, 900, 3600].map((value) => ({ value, label: value === 0 ? 'Now' : `In ${formatLead(value)}` }));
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
        {#if hasCapacities(monitor.operation.mission)}The loss expected in the next {formatLead(outcome.horizon)} is {formatBytes(
            outcome.without.lost,
          )}.{/if}
      </p>
    {:else}
      <p class="muted">
        A recovery sends the ferries that are left, from where they are, on catch-up calls that lose the fewest bytes,
        and then into new routes. Nothing changes until you accept it.
      </p>
    {/if}
    <div class="start row">
      <div class="grow"><Select label="Ferries can change course" options={LEADS} bind:value={search.lead} /></div>
      <Button variant="primary" onclick={desk.findRecovery}>Find a recovery</Button>
    </div>
  </Section>
{:else if recoveries.length === 0}
  <EmptyState title="No recoveries" text="This operation kept to its plan’s routes." />
{/if}

{#each recoveries.toReversed() as recovery, index (recovery)}
  <Section title="Recovery from {monitor.clockAt(recovery.at)}">
    <p>
      {formatCount(recovery.ferryNumbers.length, 'ferry', 'ferries')} on {formatCount(recovery.routes.length, 'route')}.
      Expected loss over {formatLead(recovery.horizon)}:
      {formatBytes(recovery.lostWith)}, against {formatBytes(recovery.lostWithout)} without it.
    </p>
    <div class="row">
      <Button
        variant={index === 0 && !monitor.ended && !outcome ? 'primary' : 'secondary'}
        onclick={() => (desk.exporting = recovery)}
      >
        Export the routes…
      </Button>
      {#if index === 0 && !monitor.ended}
        <Button
          title="For when the ferries never got these routes"
          onclick={() => attempt(() => monitor.record.withdrawRecovery())}
        >
          Withdraw
        </Button>
      {/if}
    </div>
  </Section>
{/each}

<style>
  .start {
    align-items: end;
  }
</style>
