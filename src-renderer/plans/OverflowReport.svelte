<script lang="ts">
  import { formatBytes, formatCount, formatDuration } from '@shared/mission/format';
  import type { Mission } from '@shared/mission/schema';
  import { openMission } from '../state/mission.svelte';
  import { planning } from '../state/planning.svelte';
  import { plans } from '../state/plans.svelte';
  import { shell } from '../state/shell.svelte';
  import { showSites } from '../state/show-sites';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { shortName } from '../ui/short-name';

  const { mission }: { mission: Mission } = $props();

  const settled = $derived(plans.analysis?.settled ?? []);
  const atStartUp = $derived(plans.analysis?.atStartUp);
  const hasCapacities = $derived(mission.sites.some((site) => site.capacity !== undefined));

  function subject(overflows: { site: string }[]): string {
    const name = shortName(overflows[0].site);
    return overflows.length === 1 ? `${name} overflows` : `${formatCount(overflows.length, 'site')} overflow`;
  }

  function planForFill(): void {
    openMission.editSettings('Set the objective', { objective: 'fill' });
    void planning.plan();
  }
</script>

{#snippet showButton(overflows: { site: string }[])}
  <Button variant="link" onclick={() => showSites(overflows.map(({ site }) => site).reverse())}>Show</Button>
{/snippet}

{#if settled.length > 0}
  {@const [worst] = settled}
  <Notice status="urgent" title="{subject(settled)} on every lap">
    <p>
      {settled.length === 1 ? 'It' : `The worst, ${shortName(worst.site)},`} needs {formatBytes(worst.needed)} and holds
      {formatBytes(worst.capacity)}.
    </p>
    <div class="links row wrap">
      {@render showButton(settled)}
      {#if mission.objective !== 'fill'}
        <Button variant="link" onclick={planForFill}>Plan for fill</Button>
      {/if}
      <Button variant="link" onclick={() => (shell.dialog = 'size-fleet')}>Size the fleet…</Button>
    </div>
  </Notice>
{/if}
{#if atStartUp?.length}
  {@const [first] = atStartUp}
  <Notice status="caution" title="{subject(atStartUp)} at start-up">
    <p>
      {atStartUp.length === 1 ? 'It' : `The first, ${shortName(first.site)},`} is full
      {first.at > 0 ? `after ${formatDuration(first.at)}` : 'from the start'}, and loses {formatBytes(first.lost)} before
      the plan settles.
    </p>
    <div>{@render showButton(atStartUp)}</div>
  </Notice>
{:else if settled.length === 0}
  <p class="muted">
    {#if !hasCapacities}Give sites a capacity to check for overflow.
    {:else if atStartUp}No buffer overflows.
    {:else}Checking for overflow…{/if}
  </p>
{/if}

<style>
  .links {
    gap: 0 14px;
  }
</style>
