<script lang="ts">
  import Waypoints from '@lucide/svelte/icons/waypoints';
  import { formatCount } from '@shared/common/format';
  import { geodesicMetres } from '@shared/geo/distance';
  import { hasReach, placesOf } from '@shared/mission/places';
  import { LIMITS } from '@shared/mission/schema';
  import { hasZones } from '@shared/mission/zones';
  import { runCommand } from '../state/commands';
  import { openMission } from '../state/mission.svelte';
  import { shell } from '../state/shell.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import DistanceEntries from './DistanceEntries.svelte';

  const { distances, sites } = $derived(openMission.mission);
  const places = $derived(placesOf(openMission.mission));
  const isZoned = $derived(hasZones(openMission.mission));
  const clashes = $derived(isZoned || hasReach(openMission.mission));
  const fits = $derived(!clashes && places.length >= 2 && sites.length <= LIMITS.sitesWithDistances);

  function startFromStraightLines(): void {
    const below = places.map((from, row) => places.slice(0, row).map((to) => geodesicMetres(from, to)));
    const distances = below.map((entries, row) => [...entries, 0, ...below.slice(row + 1).map((later) => later[row])]);
    openMission.editSettings('Add a distance matrix', { distances });
  }

  function importMatrix(): void {
    shell.closeDialog();
    runCommand('import-distances');
  }
</script>

<Dialog
  onclose={shell.closeDialog}
  title="Distance matrix"
  description="Travel by road or sea lane, the same both ways. The map still draws straight lines."
  width={600}
>
  {#if distances && places.length >= 2}
    <DistanceEntries {places} {distances} />
  {:else if clashes}
    <EmptyState
      icon={Waypoints}
      title="A matrix cannot be combined with {isZoned ? 'zones' : 'radio reach'}"
      text={isZoned
        ? 'It does not say which way a ferry goes, so nothing could keep the ferry out of a zone. To use one, switch off or delete the zones, and clear any radio reach.'
        : 'It gives distances to the places themselves. To use one, clear the radio reach of the fleet, the sites and the base.'}
    />
  {:else if fits}
    <EmptyState
      icon={Waypoints}
      title="Ferries travel in straight lines"
      text="Import a matrix, or correct the legs that differ."
    >
      <Button onclick={startFromStraightLines}>Start from straight lines</Button>
    </EmptyState>
  {:else}
    <EmptyState
      icon={Waypoints}
      title="Ferries travel in straight lines"
      text="A matrix is for missions of 2 to {formatCount(LIMITS.sitesWithDistances, 'site')}."
    />
  {/if}
  {#snippet footer()}
    <Button disabled={!fits} onclick={importMatrix}>Import CSV…</Button>
    {#if distances}
      <Button onclick={() => openMission.editSettings('Remove the distance matrix', { distances: undefined })}>
        Remove matrix
      </Button>
    {/if}
    <span class="grow"></span>
    <Button variant="primary" onclick={shell.closeDialog}>Done</Button>
  {/snippet}
</Dialog>
