<script lang="ts">
  import type { StoredPlan } from '@shared/bridge/plans';
  import { messageOf } from '@shared/common/errors';
  import { formatObjective, formatPercent } from '@shared/common/format';
  import { stopCount } from '@shared/plan/ferries';
  import { call } from '../state/bridge';
  import { openMission } from '../state/mission.svelte';
  import { formatCost, meritOf } from '../state/plan-cost';
  import { planning } from '../state/planning.svelte';
  import { plans } from '../state/plans.svelte';
  import { shell } from '../state/shell.svelte';
  import Bar from '../ui/Bar.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import { attempt } from '../ui/toasts.svelte';
  import { plannerLabel } from './planner-names';

  const opening = $derived(Promise.all(plans.current.map(({ id }) => call('openPlan', id))));
  const isTravel = $derived(openMission.mission.fillLimit !== undefined);
  const floor = $derived(isTravel ? 0 : plans.floorFor(openMission.fingerprint));
  const format = (value: number): string => formatObjective(value, openMission.mission.objective);

  function show({ id }: StoredPlan): void {
    void attempt(() => plans.show(id));
    shell.closeDialog();
  }
</script>

<Dialog
  onclose={shell.closeDialog}
  title="Plans side by side"
  description={floor > 0 ? `No plan for this mission can do better than ${format(floor)}.` : undefined}
  width={900}
>
  {#await opening then opened}
    {@const costs = opened.map(({ mission, plan }) => meritOf(mission, plan).cost)}
    <table>
      <thead class="small muted">
        <tr>
          <th>Planner</th>
          <th colspan="2">{isTravel ? 'Travel' : 'Peak'}</th>
          <th class="numeric">Over the lowest</th>
          <th class="numeric">{isTravel ? 'Fullest' : 'Stops'}</th>
          <th>What is guaranteed</th>
          <th><span class="visually-hidden">Show</span></th>
        </tr>
      </thead>
      <tbody>
        {#each opened as stored, place (stored.id)}
          {@const { planner, objective, routes, guarantee, notes = [] } = stored.plan}
          {@const excess = costs[place] / costs[0] - 1}
          <tr>
            <th scope="row">{plannerLabel(planner)}</th>
            <td><div class="bar row"><Bar fraction={costs[place] / Math.max(...costs)} /></div></td>
            <td class="numeric">{formatCost(costs[place], stored.mission)}</td>
            <td class="numeric">{excess > 0 && excess < Infinity ? `+${formatPercent(excess)}` : '–'}</td>
            <td class="numeric">{isTravel ? format(objective) : stopCount(routes).toLocaleString('en-US')}</td>
            <td class="words">
              <p>{guarantee ?? 'Nothing is claimed.'}</p>
              {#each notes as note, index (index)}<p class="muted">{note}</p>{/each}
            </td>
            <td class="action">
              <Button
                small
                aria-label="Show {plannerLabel(planner)}"
                disabled={planning.running}
                onclick={() => show(stored)}
              >
                Show
              </Button>
            </td>
          </tr>
        {/each}
        {#each planning.refusals as { planner, kind, reason } (planner)}
          <tr class="muted">
            <th scope="row">{plannerLabel(planner)}</th>
            <td colspan="4">{kind === 'unsuited' ? 'Does not apply' : 'No plan'}</td>
            <td colspan="2" class="words">{reason}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  {:catch error}
    <Notice status="caution" title="The plans could not be read">{messageOf(error)}</Notice>
  {/await}
</Dialog>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  td {
    padding: 10px 16px 10px 0;
    text-align: left;
    vertical-align: top;
    white-space: nowrap;
  }
  thead th {
    padding-block: 4px;
    font-weight: 500;
  }
  tbody th {
    font-weight: 600;
  }
  tbody tr {
    border-top: 1px solid var(--border);
  }
  .numeric {
    text-align: right;
  }
  .bar {
    width: 76px;
    height: 1lh;
  }
  .words {
    width: 100%;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .action {
    padding: 7px 0;
  }
</style>
