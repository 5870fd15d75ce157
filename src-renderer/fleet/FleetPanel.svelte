<script lang="ts">
  import { LIMITS } from '@shared/mission/schema';
  import { changeFleet } from '../state/fleet-edits';
  import { chooseMedium } from '../state/land-edits';
  import { openMission } from '../state/mission.svelte';
  import { SPEED } from '../state/preferred-units';
  import { shell } from '../state/shell.svelte';
  import Button from '../ui/Button.svelte';
  import { GLOSSARY } from '../ui/glossary';
  import MediumPicker from '../ui/MediumPicker.svelte';
  import { LINK_RATE, PERCENT, positive, wholeNumber } from '../ui/quantities';
  import Section from '../ui/Section.svelte';
  import Select from '../ui/Select.svelte';
  import { attempt } from '../ui/toasts.svelte';
  import BaseSection from './BaseSection.svelte';
  import FleetField from './FleetField.svelte';
  import GoalSection from './GoalSection.svelte';
  import HoursSection from './HoursSection.svelte';
  import TravelSection from './TravelSection.svelte';

  const DUPLEX_MODES = [
    { value: 'half', label: 'Half' },
    { value: 'full', label: 'Full' },
  ] as const;

  const { fleet, base } = $derived(openMission.mission);
</script>

<div class="panel">
  <Section title="Ferry settings" hideTitle>
    <MediumPicker value={fleet.medium} onchange={(medium) => attempt(() => chooseMedium(medium))} />
    <div class="field-grid">
      <FleetField field="count" label="Ferries" quantity={wholeNumber(1, LIMITS.ferries)} />
      <FleetField field="speed" label="Speed" quantity={positive(SPEED)} />
      <FleetField
        field="linkRate"
        label="Link rate"
        quantity={positive(LINK_RATE)}
        placeholder="Instant"
        explanation={GLOSSARY.linkRate}
      />
      <FleetField
        field="headroom"
        label="Headroom"
        quantity={PERCENT}
        placeholder="None"
        explanation={GLOSSARY.headroom}
      />
      <Select
        label="Duplex"
        value={fleet.duplex ?? 'half'}
        options={DUPLEX_MODES}
        explanation={GLOSSARY.duplex}
        onchange={(duplex) => changeFleet('Set the duplex mode', { duplex })}
      />
      <div class="size"><Button onclick={() => (shell.dialog = 'size-fleet')}>Size the fleet…</Button></div>
    </div>
  </Section>

  <TravelSection />
  <BaseSection />
  {#if base}<HoursSection />{/if}
  <GoalSection />
</div>

<style>
  .panel {
    position: relative;
    overflow-y: auto;
  }
  .size {
    display: grid;
    align-items: end;
  }
</style>
