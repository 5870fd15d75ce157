<script lang="ts">
  import PositionPrompt from '../sites/PositionPrompt.svelte';
  import { removeBase } from '../state/fleet-edits';
  import { mapTools } from '../state/map-tools.svelte';
  import { openMission } from '../state/mission.svelte';
  import { POSITION, REACH } from '../state/preferred-units';
  import { placeBase } from '../state/site-edits';
  import Button from '../ui/Button.svelte';
  import { GLOSSARY } from '../ui/glossary';
  import { BYTES, DURATION, NAME, positive } from '../ui/quantities';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';
  import FleetField from './FleetField.svelte';

  const base = $derived(openMission.mission.base);
  const placing = $derived(mapTools.tool === 'place-base');

  function setReach(reach: number | undefined): void {
    if (base) openMission.editSettings('Set the reach of the base', { base: { ...base, reach } });
  }
</script>

<Section title="Base">
  {#snippet actions()}
    <Button variant="link" onclick={() => mapTools.toggle('place-base')}>
      {#if placing}Cancel{:else if base}Move{:else}Place on the map{/if}
    </Button>
    {#if base}<Button variant="link" aria-label="Remove the base" onclick={removeBase}>Remove</Button>{/if}
  {/snippet}

  {#if placing}
    <PositionPrompt label="Click the map, or type the base’s position" onplace={placeBase} />
  {:else if base}
    <QuantityField {...POSITION} label="Base position" hideLabel value={base} onchange={placeBase} />
  {:else}
    <p class="muted">None: ferries never come in. With a base, you can set working hours, endurance and storage.</p>
  {/if}
  {#if base}
    <div class="field-grid">
      <QuantityField
        {...NAME}
        label="Base name"
        value={base.id}
        explanation={GLOSSARY.base}
        onchange={(id) => openMission.editSettings('Rename the base', { base: { ...base, id } })}
      />
      <FleetField
        field="turnaround"
        label="Turnaround"
        quantity={DURATION}
        placeholder="None"
        explanation={GLOSSARY.turnaround}
      />
      <FleetField
        field="endurance"
        label="Endurance"
        quantity={positive(DURATION)}
        placeholder="Unlimited"
        explanation={GLOSSARY.endurance}
      />
      <FleetField
        field="storage"
        label="Storage"
        quantity={positive(BYTES)}
        placeholder="Unlimited"
        explanation={GLOSSARY.storage}
      />
      {#if !openMission.mission.distances}
        <QuantityField
          {...REACH}
          label="Base reach"
          value={base.reach}
          placeholder="None"
          explanation={GLOSSARY.baseReach}
          onchange={setReach}
          onclear={() => setReach(undefined)}
        />
      {/if}
    </div>
  {/if}
</Section>
