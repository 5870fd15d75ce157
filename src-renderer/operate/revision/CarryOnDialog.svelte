<!-- Takes a running operation into the mission and the plan as they are now. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { messageOf } from '@shared/common/errors';
  import type { CarryOnProposal } from '@shared/operation/revision/carry-on';
  import type { PlanOutcome } from '@shared/planning/planner/options';
  import JobProgress from '../../plans/JobProgress.svelte';
  import { changeFleet } from '../../state/fleet-edits';
  import { openMission } from '../../state/mission.svelte';
  import { planning } from '../../state/planning.svelte';
  import { plans } from '../../state/plans.svelte';
  import { routeEditor } from '../../state/route-editor.svelte';
  import { shell } from '../../state/shell.svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Notice from '../../ui/Notice.svelte';
  import LeadSelect from '../recovery/LeadSelect.svelte';
  import type { Desk } from '../state/desk.svelte';
  import CarryOnOutcome from './CarryOnOutcome.svelte';
  import PassBy from './PassBy.svelte';
  import { needsPlan, pendingChanges } from './pending';

  const { desk }: { desk: Desk } = $props();
  const { monitor } = $derived(desk);

  /** Seconds for finding the ferries' ways into the routes. */
  const SEARCH_SECONDS = 1;
  /** Ferries move on, so the proposal is made afresh after so many seconds. */
  const SHELF_LIFE = 120;

  const openedAt = untrack(() => monitor.now);
  let changes = $state.raw(untrack(() => pendingChanges(monitor)));
  let lead = $state(0);
  let proposal: CarryOnProposal | undefined = $state.raw();
  let fault: string | undefined = $state();
  let busy = $state(false);
  /** Planned with no calls at the sites that cannot be reached. It is no plan for the mission, so it is not stored as one. */
  let partial: PlanOutcome | undefined = $state.raw();

  const plan = $derived.by(() => {
    if (planning.running) return undefined;
    if (!needsPlan()) return plans.chosen?.plan;
    return partial?.kind === 'planned' ? partial.plan : undefined;
  });
  const reason = $derived(partial && partial.kind !== 'planned' ? partial.reason : planning.failure?.reason);
  const round = $derived(Math.floor((monitor.now - openedAt) / SHELF_LIFE));

  onMount(() => {
    if (needsPlan()) void planning.plan();
  });

  $effect(() => {
    const inputs = { plan, lead, round };
    proposal = undefined;
    fault = undefined;
    if (!inputs.plan) return;
    const { mission } = openMission;
    const at = untrack(() => monitor.newRoutesAt(inputs.lead));
    let isLatest = true;
    monitor.analyst.ask('carryOn', at, mission, inputs.plan, SEARCH_SECONDS).then(
      (found) => isLatest && (proposal = found),
      (error: unknown) => isLatest && (fault = messageOf(error)),
    );
    return () => (isLatest = false);
  });

  function close(): void {
    desk.carryingOn = false;
  }

  function planFor(count: number): void {
    changeFleet('Set the ferries', { count });
    changes = pendingChanges(monitor);
    partial = undefined;
    void planning.plan();
  }

  function goToPlan(): void {
    close();
    shell.view = 'plan';
  }

  async function accept({ recovery }: CarryOnProposal): Promise<void> {
    busy = true;
    try {
      await desk.accept(recovery);
      close();
    } catch (error) {
      fault = messageOf(error);
      busy = false;
    }
  }
</script>

<Dialog
  onclose={close}
  width={540}
  title="Carry on with your changes"
  description="Buffers keep their levels, ferries their positions, and the log its entries."
>
  <div class="stack">
    <p class="changes">{changes.join(' ')}</p>
    {#if routeEditor.hasDraft}
      <Notice status="info" title="Routes that you are still editing are left out">
        <p>To use them, save them in the Plan view first.</p>
      </Notice>
    {/if}
    {#if planning.job}
      <div class="row">
        <JobProgress job={planning.job} />
        <Button onclick={() => void planning.stop()}>Use the best so far</Button>
      </div>
    {:else if !plan}
      <Notice status="caution" title="The edited mission has no plan">
        <p>{reason ?? ''} The operation goes on as it was.</p>
        <div class="row wrap">
          <Button onclick={goToPlan}>Go to Plan</Button>
          <PassBy analyst={monitor.analyst} onplanned={(outcome) => (partial = outcome)} />
        </div>
      </Notice>
    {:else}
      {#if monitor.elapsed >= 0}<div class="field-grid"><LeadSelect bind:value={lead} /></div>{/if}
      {#if proposal}
        <CarryOnOutcome {proposal} {monitor} onfleet={planFor} />
      {:else if !fault}
        <p class="muted" role="status">Finding each ferry’s way into its route…</p>
      {/if}
    {/if}
    {#if fault}<Notice status="caution" title="The changes could not be applied"><p>{fault}</p></Notice>{/if}
  </div>
  {#snippet footer()}
    <span class="grow small muted">You can withdraw this in the Recover tab.</span>
    <Button onclick={close}>Cancel</Button>
    <Button variant="primary" disabled={busy || !proposal} onclick={() => proposal && accept(proposal)}>
      Carry on
    </Button>
  {/snippet}
</Dialog>

<style>
  .stack {
    gap: 12px;
  }
  .changes {
    overflow-wrap: anywhere;
  }
</style>
