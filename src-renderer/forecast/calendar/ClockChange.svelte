<!-- Says when the working hours fall at other clock times than were typed, and offers to move them. -->
<script lang="ts">
  import { describeHours, toLocalHours, utcOffsetAt } from '@shared/mission/local-hours';
  import { calendar } from '../../state/calendar.svelte';
  import { localHours, setHours } from '../../state/fleet-edits';
  import { openMission } from '../../state/mission.svelte';
  import { planning } from '../../state/planning.svelte';
  import { plans } from '../../state/plans.svelte';
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { attempt } from '../../ui/toasts.svelte';

  /** `instants` are those at which to read the clocks. */
  const { instants }: { instants: number[] } = $props();

  const { hours } = $derived(openMission.mission.fleet);
  const typed = $derived(localHours());
  const typedOffset = $derived(hours && (hours.utcOffset ?? utcOffsetAt(calendar.zone, calendar.present)));
  const instant = $derived(instants.find((each) => utcOffsetAt(calendar.zone, each) !== typedOffset));

  async function move(): Promise<void> {
    if (!typed) return;
    const isPlanned = plans.shown !== undefined && !plans.outOfDate;
    setHours('Move the working hours', typed, { instant });
    if (isPlanned) await planning.plan();
  }
</script>

{#if hours && typed && instant !== undefined}
  {@const actual = toLocalHours({ ...hours, utcOffset: undefined }, utcOffsetAt(calendar.zone, instant))}
  <Notice status="caution" title="The hours were set under other clocks">
    <p>
      They fall at {describeHours(actual)}.
      <Button variant="link" disabled={planning.running} onclick={() => attempt(move)}>Move the hours</Button>
    </p>
  </Notice>
{/if}
