<!-- Where the ferries may go, and how near they must come. Only what applies to the medium is shown. -->
<script lang="ts">
  import { formatCount } from '@shared/common/format';
  import { hasLandOrKeepIn } from '@shared/land/built-in';
  import { activeZones, hasZones } from '@shared/mission/zones';
  import { addLand, removeLand, ROUGH_COAST, widenLand } from '../state/land-edits';
  import { openMission } from '../state/mission.svelte';
  import { CLEARANCE, REACH } from '../state/preferred-units';
  import { shell } from '../state/shell.svelte';
  import Button from '../ui/Button.svelte';
  import { GLOSSARY } from '../ui/glossary';
  import Section from '../ui/Section.svelte';
  import { attempt } from '../ui/toasts.svelte';
  import FleetField from './FleetField.svelte';

  const { mission } = $derived(openMission);
  const { fleet, distances, builtInLand } = $derived(mission);
  const isZoned = $derived(hasZones(mission));
  const isAllWater = $derived(builtInLand?.area && !activeZones(mission).some(({ builtIn }) => builtIn === 'coast'));
  const roams = $derived(fleet.medium === 'air' || fleet.medium === 'water');
</script>

<Section title="Travel">
  {#if !distances}
    <div class="field-grid">
      <FleetField
        field="reach"
        label="Radio reach"
        quantity={REACH}
        placeholder="None"
        explanation={GLOSSARY.fleetReach}
      />
      {#if roams || isZoned}
        <FleetField
          field="clearance"
          label="Clearance"
          quantity={CLEARANCE}
          placeholder="None"
          explanation={GLOSSARY.clearance}
        />
      {/if}
    </div>
  {/if}

  {#if builtInLand}
    <p class="muted">
      {isAllWater ? 'No built-in land is switched on near these sites.' : 'Boats keep off the land.'}
      {ROUGH_COAST}
    </p>
    <div class="row wrap links">
      {#if builtInLand.area}<Button variant="link" onclick={() => attempt(widenLand)}>Cover more land</Button>{/if}
      <Button variant="link" onclick={() => attempt(removeLand)}>Remove the built-in land</Button>
    </div>
  {:else if fleet.medium === 'water' && !distances}
    <p class="muted">
      {hasLandOrKeepIn(mission) ? 'Boats go by this mission’s own zones.' : 'There is no land: routes may cross it.'}
    </p>
    <div class="row"><Button variant="link" onclick={() => attempt(addLand)}>Add the built-in land</Button></div>
  {/if}

  {#if distances || !roams}
    <div class="row">
      <p class="grow">
        {#if distances}From a matrix of {formatCount(distances.length, 'place')}
        {:else if isZoned}Round the zones
        {:else}Straight lines{/if}
      </p>
      <Button onclick={() => (shell.dialog = 'distances')}>{distances ? 'Edit matrix…' : 'Use a matrix…'}</Button>
    </div>
  {/if}
  {#if distances}
    <p class="small muted">
      A matrix does not say which way a ferry goes. Remove it to use land, zones or radio reach.
    </p>
  {/if}
</Section>

<style>
  .links {
    gap: 4px 14px;
  }
</style>
