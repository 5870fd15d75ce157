<script lang="ts">
  import { formatCount, formatDuration } from '@shared/common/format';
  import { hasCalendar } from '@shared/plan/calendar';
  import { ferryCount, staysPut } from '@shared/plan/ferries';
  import { planning } from '../state/planning.svelte';
  import { plans, type ShownPlan } from '../state/plans.svelte';
  import { DISTANCE } from '../state/preferred-units';
  import { routeEditor } from '../state/route-editor.svelte';
  import { selection } from '../state/selection.svelte';
  import { theme } from '../state/theme.svelte';
  import Button from '../ui/Button.svelte';
  import ListRow from '../ui/ListRow.svelte';
  import Section from '../ui/Section.svelte';
  import { ferriesLabel, ferryNumbersByRoute } from './route-ferries';
  import { describeRoute } from '@shared/plan/workload-words';

  const { shown }: { shown: ShownPlan } = $props();

  const { mission, plan } = $derived(shown);
  const inSorties = $derived(hasCalendar(mission));
  const atHome = $derived.by(() => {
    const used = ferryCount(plan.routes);
    return inSorties ? Array.from({ length: mission.fleet.count - used }, (_, index) => used + index + 1) : [];
  });
  const ferriesByRoute = $derived(ferryNumbersByRoute(plan));
  const lengths = $derived(plans.analysis?.lapMetres.map(DISTANCE.format));
  const lengthPixels = $derived(lengths?.some((text) => text.length > '1,000 km'.length) ? 70 : 62);
  const isSelected = (ferries: number[]): boolean => ferries.includes(selection.ferry ?? 0);

  /** Each click moves on to the route's next ferry, and then to none. */
  function selectNext(ferries: number[]): void {
    selection.ferry = ferries.at(ferries.indexOf(selection.ferry ?? 0) + 1);
  }
</script>

<Section title="Routes">
  {#snippet actions()}
    <Button
      variant="link"
      aria-label="Edit routes by hand"
      disabled={planning.running}
      onclick={() => routeEditor.open(plan, Math.max(0, ferriesByRoute.findIndex(isSelected)))}
    >
      Edit
    </Button>
  {/snippet}
  <ul>
    {#each plan.routes as route, index (index)}
      {@const ferries = ferriesByRoute[index]}
      <li>
        <ListRow
          columns={inSorties || staysPut(route) ? 'auto minmax(0, 1fr)' : `minmax(0, 1fr) auto 78px ${lengthPixels}px`}
          selected={isSelected(ferries)}
          onclick={() => selectNext(ferries)}
        >
          <span class="ferries row" style:color={theme.routeColour(index)}>{ferriesLabel(ferries)}</span>
          {#if staysPut(route)}<span class="numeric truncate">Stays at {route.stops[0].site}</span>{:else if inSorties}
            <span class="numeric truncate">{describeRoute(mission, route)}</span>{:else}
            <span class="numeric">{formatCount(route.stops.length, 'stop')}</span>
            <span class="numeric" title="Time for one lap">{formatDuration(route.period)}</span>
            <span class="numeric" title="Length of one lap">{lengths?.[index] ?? '…'}</span>
          {/if}
        </ListRow>
      </li>
    {/each}
  </ul>
  {#if atHome.length > 0}
    <p class="muted">
      {ferriesLabel(atHome)}
      {atHome.length === 1 ? 'is not needed, and stays' : 'are not needed, and stay'} at {mission.base?.id}.
    </p>{/if}
</Section>

<style>
  ul {
    margin: -2px 0 -4px;
  }
  .ferries {
    gap: 5px;
    font-weight: 560;
    white-space: nowrap;
  }
  .ferries::before {
    content: '';
    flex: none;
    width: 10px;
    height: 3px;
    border-radius: 2px;
    background: currentColor;
  }
</style>
