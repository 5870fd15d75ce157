<script lang="ts">
  import { InputError } from '@shared/common/errors';
  import { formatCount, formatObjective } from '@shared/common/format';
  import { shortName } from '@shared/common/text';
  import { atBusiestHours, fromBusiestHours, type ProfilePeak } from '@shared/operation/busy-hours';
  import { openMission } from '../../state/mission.svelte';
  import { planning } from '../../state/planning.svelte';
  import { plans, type ShownPlan } from '../../state/plans.svelte';
  import Button from '../../ui/Button.svelte';
  import Facts from '../../ui/Facts.svelte';
  import Section from '../../ui/Section.svelte';
  import StatusMark from '../../ui/StatusMark.svelte';

  /** `shown` is up to date, so its lower bound holds for any other plan of the mission. */
  const { shown, peak }: { shown: ShownPlan; peak: ProfilePeak | undefined } = $props();

  function planForBusiestHours(): Promise<void> {
    const [{ mission, plan }, missionId] = [shown, openMission.id];
    return planning.runJob('Planning for the busiest hours', 1, async () => {
      const busy = atBusiestHours(mission);
      if (!busy)
        throw new InputError(
          'The fleet cannot carry the rates of the busiest hours. Add a ferry, or use a faster link.',
        );
      const outcome = await planning.run(busy, { planner: planning.planner.value, seconds: planning.seconds.value });
      if (outcome.kind !== 'planned') throw new InputError(outcome.reason);
      await plans.add(missionId, mission, fromBusiestHours(mission, outcome.plan, plan.lowerBound));
    });
  }
</script>

<Section title="With daily profiles">
  {#if peak}
    <Facts
      rows={[
        ['Worst peak', formatObjective(peak.objective, shown.mission.objective)],
        ['At', shortName(peak.site)],
      ]}
    />
    {#if peak.overflowing > 0}
      <StatusMark status="urgent">
        {formatCount(peak.overflowing, 'site overflows', 'sites overflow')} with these profiles
      </StatusMark>
    {/if}
  {:else}
    <p class="muted">Following the profiles…</p>
  {/if}
  <div><Button disabled={planning.running} onclick={planForBusiestHours}>Plan for the busiest hours</Button></div>
</Section>
