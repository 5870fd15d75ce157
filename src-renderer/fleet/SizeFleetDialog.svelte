<script lang="ts">
  import { onMount } from 'svelte';
  import { formatCount, formatPercent } from '@shared/common/format';
  import { hasStartingLevels } from '@shared/forecast/starting-levels';
  import { needsVisits } from '@shared/mission/traffic';
  import { fewestSufficient, type FleetTrial } from '@shared/planning/fleet/sizing';
  import JobProgress from '../plans/JobProgress.svelte';
  import { openMission } from '../state/mission.svelte';
  import { formatCost, meritOf } from '../state/plan-cost';
  import { planning } from '../state/planning.svelte';
  import { plans } from '../state/plans.svelte';
  import { shell } from '../state/shell.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import ListRow from '../ui/ListRow.svelte';
  import Notice from '../ui/Notice.svelte';
  import StatusMark from '../ui/StatusMark.svelte';
  import { attempt } from '../ui/toasts.svelte';
  import BufferNeeds from './BufferNeeds.svelte';
  import { sizing } from './sizing.svelte';
  import SizingChart from './SizingChart.svelte';

  const ferriesOf = (trial: FleetTrial): string => formatCount(trial.ferries, 'ferry', 'ferries');

  const TRIAL_COLUMNS = '64px 124px 1fr';

  let picked: number | undefined = $state();
  const { trials } = $derived(sizing);
  const canOverflow = $derived(openMission.sites.some((site) => needsVisits(site) && site.capacity !== undefined));
  const fewest = $derived(canOverflow ? fewestSufficient(trials) : undefined);
  const shown = $derived(
    trials.find(({ ferries }) => ferries === (picked ?? fewest?.ferries ?? openMission.mission.fleet.count)) ??
      trials.at(-1),
  );
  const { objective, fillLimit } = $derived(trials.at(0)?.mission ?? openMission.mission);
  const aim = $derived(
    fillLimit === undefined ? 'overflow no buffer' : `keep every buffer under ${formatPercent(fillLimit)}`,
  );
  const fewestWithNoLoss = $derived(fewestSufficient(trials.filter(({ atStartUp }) => atStartUp === 0)));
  const changesObjective = $derived(shown && shown.mission.objective !== (openMission.mission.objective ?? 'bytes'));

  onMount(() => {
    if (trials.length === 0) void attempt(() => sizing.run());
    return () => {
      if (sizing.running) void attempt(() => planning.stop());
    };
  });

  async function use({ mission, plan, ferries }: FleetTrial): Promise<void> {
    shell.closeDialog();
    const { fleet, objective, fillLimit } = mission;
    openMission.editSettings(`Use a fleet of ${ferries}`, { fleet, objective, fillLimit });
    if (plan) await plans.add(openMission.id, mission, plan);
  }
</script>

<Dialog onclose={shell.closeDialog} title="Size the fleet" width={900}>
  <p class="answer" role="status">
    {#if fewest}
      <strong>
        <StatusMark status={fewest === fewestWithNoLoss ? 'ok' : 'caution'}>
          Fewest found that {aim} once settled: {ferriesOf(fewest)}
        </StatusMark>
      </strong>
    {:else if !canOverflow}
      <span class="muted">No site has a capacity, so none can overflow. Pick a fleet to see the buffers it needs.</span>
    {:else if sizing.running}
      <span class="muted">Looking for the fewest ferries that {aim}…</span>
    {:else}
      <strong>
        <StatusMark status="caution">
          None of the fleets tried {fillLimit === undefined ? 'avoids overflow' : 'keeps the limit'}
        </StatusMark>
      </strong>
    {/if}
  </p>
  <div class="columns">
    <div class="stack">
      <SizingChart {trials} />
      <div class="headings small muted" style:grid-template-columns={TRIAL_COLUMNS}>
        <span>Fleet</span>
        <span>
          {#if fillLimit !== undefined}Travel{:else}{objective === 'fill' ? 'Fullest' : 'Largest'}, once settled{/if}
        </span>
        {#if canOverflow}<span>Overflow</span>{/if}
      </div>
      <ul aria-label="Fleets tried">
        {#each trials as trial (trial.ferries)}
          <li>
            <ListRow columns={TRIAL_COLUMNS} selected={trial === shown} onclick={() => (picked = trial.ferries)}>
              <span>{ferriesOf(trial)}</span>
              <span class="numeric">
                {trial.plan ? formatCost(meritOf(trial.mission, trial.plan).cost, trial.mission) : '–'}
              </span>
              <span class="numeric">
                {#if !trial.plan}
                  <span class="muted">No plan</span>
                {:else if trial.overflowing.length > 0}
                  <StatusMark status="urgent">
                    {formatCount(trial.overflowing.length, 'site overflows', 'sites overflow')}
                  </StatusMark>
                {:else if trial.atStartUp > 0}
                  <StatusMark status="caution">
                    {formatCount(trial.atStartUp, 'site overflows', 'sites overflow')} at start-up
                  </StatusMark>
                {:else if canOverflow}
                  <span class="muted">No overflow</span>
                {/if}
              </span>
            </ListRow>
          </li>
        {/each}
      </ul>
    </div>
    <div class="frame">
      {#if shown?.plan}
        <h3>
          Buffers with {ferriesOf(shown)}, {hasStartingLevels(shown.mission)
            ? 'from the starting levels'
            : 'once settled'}
        </h3>
        <BufferNeeds sites={shown.mission.sites} peaks={shown.needs} />
        {#if shown.atStartUp > 0}
          <Notice status="caution" title="This plan loses data at start-up">
            {#if fewestWithNoLoss}<p>With {ferriesOf(fewestWithNoLoss)}, nothing is lost.</p>{/if}
          </Notice>
        {/if}
      {:else if shown}
        <EmptyState title="No plan with {ferriesOf(shown)}" text={shown.reason} />
      {/if}
    </div>
  </div>
  {#snippet footer()}
    {#if sizing.running && planning.job}
      <JobProgress job={planning.job} />
      <Button onclick={() => attempt(() => planning.stop())}>Stop</Button>
    {:else}
      <p class="grow small muted">
        {#if changesObjective}
          These plans minimise the {canOverflow ? 'fullest' : 'largest'} buffer, and so will the mission.
        {/if}
      </p>
      <Button onclick={() => attempt(() => sizing.run())}>Size again</Button>
    {/if}
    <Button variant="primary" disabled={!shown?.plan} onclick={() => shown && attempt(() => use(shown))}>
      Use {shown ? ferriesOf(shown) : 'this fleet'}
    </Button>
  {/snippet}
</Dialog>

<style>
  .answer {
    display: flex;
    margin: -6px 0 12px;
    font-size: 14px;
  }
  .columns {
    display: grid;
    grid-template: 390px / repeat(2, minmax(0, 1fr));
    gap: 24px;
  }
  .headings {
    display: grid;
    gap: 10px;
    margin-bottom: -6px;
    padding: 0 6px;
    font-weight: 500;
  }
  .headings > * + * {
    text-align: right;
  }
  ul {
    padding: 0 6px;
    overflow: hidden auto;
  }
  h3 {
    padding: 10px var(--gutter) 0;
  }
</style>
