<script lang="ts">
  import { formatCount } from '@shared/common/format';
  import { LIMITS } from '@shared/mission/schema';
  import { changeFleet } from '../state/fleet-edits';
  import { chooseMedium } from '../state/land-edits';
  import { openMission } from '../state/mission.svelte';
  import { planLimits, setPlanLimits } from '../state/plan-limits';
  import { SPEED } from '../state/preferred-units';
  import { shell } from '../state/shell.svelte';
  import Button from '../ui/Button.svelte';
  import { GLOSSARY } from '../ui/glossary';
  import MediumPicker from '../ui/MediumPicker.svelte';
  import { LINK_RATE, PERCENT, positive, wholeNumber } from '../ui/quantities';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';
  import Select from '../ui/Select.svelte';
  import Term from '../ui/Term.svelte';
  import { attempt } from '../ui/toasts.svelte';
  import BaseSection from './BaseSection.svelte';
  import FleetField from './FleetField.svelte';
  import TravelSection from './TravelSection.svelte';

  const DUPLEX_MODES = [
    { value: 'half', label: 'Half' },
    { value: 'full', label: 'Full' },
  ] as const;
  const OBJECTIVES = [
    { value: 'bytes', label: 'Largest buffer' },
    { value: 'fill', label: 'Fullest buffer' },
  ] as const;

  const { fleet, objective = 'bytes' } = $derived(openMission.mission);
  const uncounted = $derived(
    objective === 'fill' ? openMission.sites.filter((site) => site.capacity === undefined).length : 0,
  );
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

  <Section title="Goal">
    <div class="field-grid">
      <Select
        label="Minimise"
        value={objective}
        options={OBJECTIVES}
        explanation={GLOSSARY.objective}
        onchange={(objective) => openMission.editSettings('Set the objective', { objective })}
      />
      <QuantityField
        {...wholeNumber(1)}
        label="Most stops"
        value={planLimits().maxStops}
        placeholder="No limit"
        explanation={GLOSSARY.maxStops}
        onchange={(maxStops) => setPlanLimits({ maxStops })}
        onclear={() => setPlanLimits({ maxStops: undefined })}
      />
    </div>
    {#if fleet.count > 1}
      <div class="row">
        <label class="row">
          <input
            type="checkbox"
            bind:checked={
              () => planLimits().separateRoutes ?? false, (separateRoutes) => setPlanLimits({ separateRoutes })
            }
          />
          A route for each ferry
        </label>
        <span class="row muted"><Term explanation={GLOSSARY.separateRoutes} /></span>
      </div>
    {/if}
    {#if uncounted > 0}
      <p class="small muted">
        Served, but left out of the fill for want of a capacity: {formatCount(uncounted, 'site')}.
      </p>
    {/if}
  </Section>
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
