<script lang="ts">
  import { formatCount } from '@shared/common/format';
  import { hasCapacities } from '@shared/mission/traffic';
  import { openMission } from '../state/mission.svelte';
  import { plans } from '../state/plans.svelte';
  import StatusMark from '../ui/StatusMark.svelte';
  import { whenSettled } from './who-overflows';

  const { analysis } = $derived(plans);
  const canOverflow = $derived(hasCapacities(openMission));
  const overflowing = ({ length }: unknown[]): string => formatCount(length, 'site overflows', 'sites overflow');
</script>

<!-- Always one line, so that the list of plans stays under the pointer while one clicks through it. -->
<p class="muted">
  {#if !canOverflow}
    Give sites a capacity to check for overflow.
  {:else if !analysis}
    Checking for overflow…
  {:else if analysis.settled.length > 0}
    <strong>
      <StatusMark status="urgent">{overflowing(analysis.settled)} {whenSettled(openMission.mission)}</StatusMark>
    </strong>
  {:else if analysis.atStartUp.length > 0}
    <strong><StatusMark status="caution">{overflowing(analysis.atStartUp)} at start-up</StatusMark></strong>
  {:else}
    No buffer overflows.
  {/if}
</p>
