<script lang="ts">
  import { formatBytes, formatDuration } from '@shared/common/format';
  import { shortName } from '@shared/common/text';
  import { sharesRoutes } from '@shared/plan/ferries';
  import type { Analysis } from '../state/analysis/analysis';
  import { setObjective } from '../state/fleet-edits';
  import { planning } from '../state/planning.svelte';
  import type { ShownPlan } from '../state/plans.svelte';
  import { shell } from '../state/shell.svelte';
  import { showSites } from '../state/show-sites';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import Section from '../ui/Section.svelte';
  import { unbroken } from '../ui/unbroken';
  import { whenSettled, whoOverflows } from './who-overflows';

  const { shown, analysis }: { shown: ShownPlan; analysis: Analysis } = $props();

  const { settled, atStartUp } = $derived(analysis);
  /** A plan from an earlier release may have none. */
  const lacksLaunch = $derived(sharesRoutes(shown.plan) && !shown.plan.launch);

  function planForFill(): void {
    setObjective('fill');
    void planning.planBest();
  }
</script>

{#snippet showButton(overflows: { site: string }[])}
  <Button variant="link" onclick={() => showSites(overflows.map(({ site }) => site).reverse())}>Show</Button>
{/snippet}

{#if settled.length + atStartUp.length > 0}
  <Section title="Overflow" hideTitle>
    {#if settled.length > 0}
      {@const [worst] = settled}
      <Notice status="urgent" title="{whoOverflows(settled)} {whenSettled(shown.mission)}">
        <p>
          {settled.length === 1 ? 'It' : `The worst, ${shortName(worst.site)},`} needs {formatBytes(worst.needed)} and holds
          {formatBytes(worst.capacity)}.
        </p>
        <div class="links row wrap">
          {@render showButton(settled)}
          {#if shown.mission.objective !== 'fill'}
            <Button variant="link" onclick={planForFill}>Plan for fill</Button>
          {/if}
          <Button variant="link" onclick={() => (shell.dialog = 'size-fleet')}>Size the fleet…</Button>
        </div>
      </Notice>
    {/if}
    {#if atStartUp.length > 0}
      {@const [first] = atStartUp}
      <Notice status="caution" title="{whoOverflows(atStartUp)} at start-up">
        <p>
          {atStartUp.length === 1 ? 'It' : `The first, ${shortName(first.site)},`} is full
          {first.at > 0 ? `after ${unbroken(formatDuration(first.at))}` : 'from the start'}, and loses {formatBytes(
            first.lost,
          )}
          before the plan settles.
          {#if lacksLaunch}This plan has no launch, so some ferries wait for their turn.{/if}
        </p>
        <div class="links row wrap">
          {@render showButton(atStartUp)}
          {#if lacksLaunch}
            <Button variant="link" onclick={() => planning.planBest()}>Plan with a launch</Button>
          {:else}
            <Button variant="link" onclick={() => (shell.dialog = 'size-fleet')}>Size the fleet…</Button>
          {/if}
        </div>
      </Notice>
    {/if}
  </Section>
{/if}

<style>
  .links {
    gap: 0 14px;
  }
</style>
