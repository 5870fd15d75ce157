<!-- What the plan on show can take: a delay, the loss of a ferry, and the busy hours. -->
<script lang="ts">
  import type { StoredPlan } from '@shared/bridge/plans';
  import { messageOf } from '@shared/common/errors';
  import { formatBytes, formatDuration } from '@shared/common/format';
  import { shortName } from '@shared/common/text';
  import { formatLead } from '@shared/forecast/alerts/lead-time';
  import { hasCapacities } from '@shared/mission/traffic';
  import { hasProfiles, type ProfilePeak } from '@shared/operation/busy-hours';
  import type { Resilience } from '@shared/operation/resilience';
  import { ferriesOf } from '@shared/plan/ferries';
  import { plans } from '../../state/plans.svelte';
  import Button from '../../ui/Button.svelte';
  import Facts from '../../ui/Facts.svelte';
  import FerryName from '../../ui/FerryName.svelte';
  import Section from '../../ui/Section.svelte';
  import { TaskWorker } from '../../workers/TaskWorker';
  import BusyHours from './BusyHours.svelte';
  import type { Tasks } from './tasks';

  const FERRIES_LISTED = 4;

  const shown = $derived(plans.live || plans.outOfDate || !plans.chosen?.plan.routes.length ? undefined : plans.chosen);
  const canOverflow = $derived(shown && hasCapacities(shown.mission));
  let found: { of: StoredPlan; resilience?: Resilience; peak?: ProfilePeak; fault?: string } | undefined = $state.raw();
  // Another plan is drawn before the effect below runs, and must not be given these figures.
  const { resilience, peak, fault } = $derived({ ...(found?.of === shown ? found : undefined) });
  let expanded = $state(false);

  $effect(() => {
    if (!shown || (!canOverflow && !hasProfiles(shown.mission))) return;
    const of = shown;
    const worker = new TaskWorker<Tasks>(
      new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
      'The forecast',
    );
    const { mission, plan } = of;
    const work = async (): Promise<void> => {
      const peak = hasProfiles(mission) ? await worker.ask('profilePeak', mission, plan) : undefined;
      if (peak) found = { of, peak };
      if (hasCapacities(mission)) found = { of, peak, resilience: await worker.ask('resilienceOf', mission, plan) };
    };
    work()
      .catch((error: unknown) => (found = { of, fault: messageOf(error) }))
      .finally(() => worker.dismiss());
    return () => worker.dismiss();
  });

  function describeDelay({ longestDelay, horizon }: Resilience): string {
    if (longestDelay === Infinity) return `Over ${formatLead(horizon)}`;
    // Rounded down, so that it never overstates the delay that is safe.
    const step = longestDelay < 3600 ? 1 : longestDelay < 86_400 ? 60 : 3600;
    return longestDelay === 0 ? 'Loses already' : formatDuration(Math.floor(longestDelay / step) * step);
  }
</script>

{#if shown}
  {#if hasProfiles(shown.mission)}<BusyHours {shown} {peak} />{/if}
  <Section title="If things go wrong">
    {#if !canOverflow}
      <p class="muted">
        Give sites a capacity to see how long a delay this plan survives, and what losing a ferry costs.
      </p>
    {:else if !resilience}
      <p class="muted">{fault ?? 'Trying delays and losses…'}</p>
    {:else}
      {@const { losses, horizon, weakestSite } = resilience}
      <Facts
        rows={[
          ['Longest delay with no loss', describeDelay(resilience)],
          ...(weakestSite ? [['First to overflow', shortName(weakestSite)] as const] : []),
        ]}
      />
      <table>
        <thead class="small muted">
          <tr><th>Losing</th><th>Overflow after</th><th>Lost in {formatLead(horizon)}</th></tr>
        </thead>
        <tbody class="numeric">
          {#each ferriesOf(shown.plan).slice(0, expanded ? undefined : FERRIES_LISTED) as { number, routeIndex } (number)}
            {@const { first, lost } = losses[number - 1]}
            <tr>
              <th scope="row"><FerryName ferry={number} {routeIndex} /></th>
              <td title={first?.site}>{first ? (first.at < 1 ? 'At once' : formatLead(first.at)) : 'Never'}</td>
              <td>{formatBytes(lost)}</td>
            </tr>
          {/each}
        </tbody>
      </table>
      {#if losses.length > FERRIES_LISTED}
        <div>
          <Button variant="link" small aria-expanded={expanded} onclick={() => (expanded = !expanded)}>
            {expanded ? 'Show fewer' : `Show all ${losses.length} ferries`}
          </Button>
        </div>
      {/if}
    {/if}
  </Section>
{/if}

<style>
  table {
    border-collapse: collapse;
  }
  th,
  td {
    padding: 2px 0;
    font-weight: inherit;
    text-align: right;
  }
  th:first-child {
    text-align: left;
  }
</style>
