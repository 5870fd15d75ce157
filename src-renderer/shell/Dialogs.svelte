<script lang="ts">
  import PlanExportDialog from '../export/PlanExportDialog.svelte';
  import DistancesDialog from '../fleet/DistancesDialog.svelte';
  import SizeFleetDialog from '../fleet/SizeFleetDialog.svelte';
  import ImportDialog from '../import/ImportDialog.svelte';
  import DeleteMissionDialog from '../missions/DeleteMissionDialog.svelte';
  import NewMissionDialog from '../missions/NewMissionDialog.svelte';
  import RenameMissionDialog from '../missions/RenameMissionDialog.svelte';
  import StartDialog from '../operate/StartDialog.svelte';
  import { operations } from '../operate/state/operations.svelte';
  import CompareDialog from '../plans/CompareDialog.svelte';
  import SettingsDialog from '../settings/SettingsDialog.svelte';
  import { plans } from '../state/plans.svelte';
  import { shell } from '../state/shell.svelte';
  import ShortcutsDialog from './ShortcutsDialog.svelte';
</script>

<ImportDialog />
{#if operations.starting}<StartDialog />{/if}
{#if shell.dialog === 'export' && plans.shown}
  <PlanExportDialog shown={plans.shown} />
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
