<script lang="ts">
  import ExportDialog from '../export/ExportDialog.svelte';
  import DistancesDialog from '../fleet/DistancesDialog.svelte';
  import { changeFleet } from '../fleet/fleet-edits';
  import SizeFleetDialog from '../fleet/SizeFleetDialog.svelte';
  import ImportDialog from '../import/ImportDialog.svelte';
  import DeleteMissionDialog from '../missions/DeleteMissionDialog.svelte';
  import NewMissionDialog from '../missions/NewMissionDialog.svelte';
  import RenameMissionDialog from '../missions/RenameMissionDialog.svelte';
  import CompareDialog from '../plans/CompareDialog.svelte';
  import SettingsDialog from '../settings/SettingsDialog.svelte';
  import { runCommand } from '../state/commands';
  import { openMission } from '../state/mission.svelte';
  import { setPlanLimits } from '../state/plan-limits';
  import { planning } from '../state/planning.svelte';
  import { plans } from '../state/plans.svelte';
  import { shell } from '../state/shell.svelte';
  import ShortcutsDialog from './ShortcutsDialog.svelte';

  function planAgain(maxStops?: number, count?: number): void {
    if (count !== undefined) changeFleet(`Use ${count} ferries`, { count });
    if (maxStops !== undefined) {
      setPlanLimits({ maxStops });
      // No other planner splits a route to meet the limit.
      planning.planner.value = 'best';
    }
    shell.closeDialog();
    runCommand('plan');
  }
</script>

<ImportDialog />
{#if shell.dialog === 'export' && plans.shown}
  <!-- A plan that is up to date goes out under the mission's present name. -->
  {@const source = plans.outOfDate ? plans.shown : { plan: plans.shown.plan, mission: openMission.mission }}
  <ExportDialog {source} outOfDate={plans.outOfDate} onreplan={planAgain} onclose={shell.closeDialog} />
{:else if shell.dialog === 'settings'}
  <SettingsDialog />
{:else if shell.dialog === 'shortcuts'}
  <ShortcutsDialog />
{:else if shell.dialog === 'new-mission'}
  <NewMissionDialog />
{:else if shell.dialog === 'rename-mission'}
  <RenameMissionDialog />
{:else if shell.dialog === 'delete-mission'}
  <DeleteMissionDialog />
{:else if shell.dialog === 'distances'}
  <DistancesDialog />
{:else if shell.dialog === 'size-fleet'}
  <SizeFleetDialog />
{:else if shell.dialog === 'compare'}
  <CompareDialog />
{/if}
