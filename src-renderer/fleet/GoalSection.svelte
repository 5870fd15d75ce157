<!-- What planning lowers, and the limits that it keeps. -->
<script lang="ts">
  import { formatCount } from '@shared/common/format';
  import { hasCapacities } from '@shared/mission/traffic';
  import { hasCalendar } from '@shared/plan/calendar';
  import { setFillLimit, setObjective, USUAL_FILL_LIMIT } from '../state/fleet-edits';
  import { openMission } from '../state/mission.svelte';
  import { planLimits, setPlanLimits } from '../state/plan-limits';
  import { planning } from '../state/planning.svelte';
  import { GLOSSARY } from '../ui/glossary';
  import { checked, PERCENT, wholeNumber } from '../ui/quantities';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';
  import Select from '../ui/Select.svelte';
  import Term from '../ui/Term.svelte';

  const FILL_LIMIT = checked(PERCENT, (fill) => fill > 0 && fill <= 1, 'Give a fill above 0% and up to 100%.');

  const { mission } = $derived(openMission);
  const { fleet, base, objective = 'bytes', fillLimit } = $derived(mission);
  const goal = $derived(fillLimit === undefined ? objective : 'travel');
  const lacking = $derived([!base && 'a base', !hasCapacities(openMission) && 'capacities'].filter(Boolean));
  const goals = $derived([
    { value: 'bytes', label: 'Largest buffer' },
    { value: 'fill', label: 'Fullest buffer' },
    {
      value: 'travel',
      label: lacking.length > 0 ? `Travel (needs ${lacking.join(' and ')})` : 'Travel',
      disabled: lacking.length > 0,
    },
  ] as const);
  const uncounted = $derived(
    objective === 'fill' ? openMission.sites.filter((site) => site.capacity === undefined).length : 0,
  );

  function choose(chosen: typeof goal): void {
    if (chosen !== 'travel') return setObjective(chosen);
    setFillLimit(USUAL_FILL_LIMIT);
    planning.planner.value = 'best';
  }
</script>

<Section title="Goal">
  <div class="field-grid">
    <Select label="Minimise" value={goal} options={goals} explanation={GLOSSARY.objective} onchange={choose} />
    {#if fillLimit !== undefined}
      <QuantityField
        {...FILL_LIMIT}
        label="Fill limit"
        value={fillLimit}
        explanation={GLOSSARY.fillLimit}
        onchange={setFillLimit}
      />
    {/if}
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
  {#if fleet.count > 1 && (!hasCalendar(mission) || planLimits().separateRoutes)}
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
