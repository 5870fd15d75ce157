<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { formatCount } from '@shared/common/format';
  import { openMission } from '../state/mission.svelte';
  import { formatCost, meritOf } from '../state/plan-cost';
  import { planning } from '../state/planning.svelte';
  import { plans } from '../state/plans.svelte';
  import { shell } from '../state/shell.svelte';
  import Bar from '../ui/Bar.svelte';
  import Button from '../ui/Button.svelte';
  import ListRow from '../ui/ListRow.svelte';
  import Section from '../ui/Section.svelte';
  import { attempt, toasts } from '../ui/toasts.svelte';
  import { splitNotes } from './night-notes';
  import { plannerLabel } from './planner-names';

  const { stable }: { stable: boolean } = $props();

  const madeAt = new Intl.DateTimeFormat('en-GB', {
    day: 'numeric',
    month: 'short',
    hour: '2-digit',
    minute: '2-digit',
  });
  const timeOfDay = new Intl.DateTimeFormat('en-GB', { timeStyle: 'medium' });
  let showsEarlier = $state(false);
  const earlier = $derived(plans.list.filter(({ fingerprint }) => fingerprint !== openMission.fingerprint));
  const worst = $derived(Math.max(0, ...plans.current.map(({ cost }) => cost)) || 1);
  const columns = $derived(`minmax(0, 1fr) ${openMission.mission.fillLimit === undefined ? '76px 64px' : '56px 96px'}`);
  const { chosen } = $derived(plans);

  async function removeChosen(): Promise<void> {
    const [removed, missionId] = [chosen, openMission.id];
    if (!removed) return;
    await plans.remove(removed.id);
    toasts.show({
      message: `Deleted the plan: ${plannerLabel(removed.planner)}, ${formatCost(meritOf(removed.mission, removed.plan).cost, removed.mission)}.`,
      action: { label: 'Bring back', run: () => void attempt(() => plans.restore(missionId, removed)) },
    });
  }
</script>

<Section title="Plans">
  {#snippet actions()}
    {#if plans.current.length + planning.refusals.length > 1}
      <Button variant="link" onclick={() => (shell.dialog = 'compare')}>Side by side…</Button>
    {/if}
    <Button
      variant="link"
      title="Run every planner that applies"
      disabled={planning.running || !stable}
      onclick={() => planning.compare()}
    >
      Compare
    </Button>
    <Button
      variant="quiet"
      small
      icon={Trash}
      label="Delete this plan"
      disabled={planning.running || !chosen}
      onclick={() => attempt(removeChosen)}
    />
  {/snippet}

  <ul>
    {#each plans.current as { id, planner, cost, breaksLimit, createdAt } (id)}
      <li>
        <ListRow
          {columns}
          selected={plans.shown?.id === id}
          disabled={planning.running}
          onclick={() => attempt(() => plans.show(id))}
        >
          <span class="truncate">
            {plannerLabel(planner)}
            {#if plans.current.some((other) => other.planner === planner && other.id !== id)}
              <span class="small muted">{timeOfDay.format(createdAt)}</span>
            {/if}
          </span>
          <Bar fraction={cost / worst} />
          <span class="numeric">{breaksLimit ? 'Over the limit' : formatCost(cost, openMission.mission)}</span>
        </ListRow>
      </li>
    {/each}
    {#each planning.refusals as { planner, kind, reason } (planner)}
      <li>
        <ListRow
          columns="minmax(0, 1fr) auto"
          selected={false}
          title={reason}
          onclick={() => (shell.dialog = 'compare')}
        >
          <span class="muted">{plannerLabel(planner)}</span>
          <span class="small muted">{kind === 'unsuited' ? 'Does not apply' : 'No plan'}</span>
        </ListRow>
      </li>
    {/each}
    {#each earlier.filter(({ id }) => showsEarlier || id === chosen?.id) as { id, planner, createdAt } (id)}
      <li>
        <ListRow
          columns="minmax(0, 1fr) auto"
          selected={plans.shown?.id === id}
          disabled={planning.running}
          onclick={() => attempt(() => plans.show(id))}
        >
          <span class="truncate muted">{plannerLabel(planner)}</span>
          <span class="small muted">{madeAt.format(createdAt)}</span>
        </ListRow>
      </li>
    {/each}
  </ul>
  {#if plans.shown && !plans.live && !plans.stale}
    {#each [plans.shown.plan.guarantee, ...splitNotes(plans.shown.plan).others].filter(Boolean) as text, index (index)}
      <p class="small muted">{text}</p>
    {/each}
  {/if}
  {#if earlier.some(({ id }) => id !== chosen?.id)}
    <div class="more small">
      <Button variant="link" aria-expanded={showsEarlier} onclick={() => (showsEarlier = !showsEarlier)}>
        {showsEarlier ? 'Hide' : 'Show'}
        {formatCount(earlier.length, 'earlier plan')}
      </Button>
    </div>
  {/if}
</Section>

<style>
  ul {
    margin: -2px 0;
  }
  .more {
    margin: -4px 0;
  }
</style>
