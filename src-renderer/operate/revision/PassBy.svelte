<!-- Where zones shut sites off, offers a plan that keeps them in the operation but makes no calls there. -->
<script lang="ts">
  import { formatCount } from '@shared/common/format';
  import { shortName } from '@shared/common/text';
  import { withoutCallsAt } from '@shared/operation/recovery/targets';
  import type { PlanOutcome } from '@shared/planning/planner/options';
  import type { Unreachable } from '@shared/travel/model';
  import { openMission } from '../../state/mission.svelte';
  import { planning } from '../../state/planning.svelte';
  import { plans } from '../../state/plans.svelte';
  import Button from '../../ui/Button.svelte';
  import { showError } from '../../ui/toasts.svelte';
  import type { Analyst } from '../worker/Analyst';

  const { analyst, onplanned }: { analyst: Analyst; onplanned: (outcome: PlanOutcome) => void } = $props();

  let unreachable: Unreachable[] = $state.raw([]);
  const isBaseShutOff = $derived(unreachable.some(({ id }) => id === openMission.mission.base?.id));

  $effect(() => {
    let isLatest = true;
    analyst.ask('unreachablePlaces', openMission.mission).then((found) => isLatest && (unreachable = found), showError);
    return () => (isLatest = false);
  });

  function plan(): void {
    // The job's progress takes this component's place, so nothing of it may be read once the job has begun.
    const [mission, report] = [withoutCallsAt(openMission.mission, unreachable), onplanned];
    void planning.runJob('Planning', 1, async () => {
      const options = { planner: 'best', seconds: planning.seconds.value } as const;
      report(await planning.run(mission, options, await plans.toImproveOn()));
    });
  }
</script>

{#if unreachable.length > 0 && !isBaseShutOff}
  <Button onclick={plan}>
    Plan with no calls at {unreachable.length === 1
      ? shortName(unreachable[0].id)
      : formatCount(unreachable.length, 'site')}
  </Button>
{/if}
