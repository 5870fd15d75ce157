<script lang="ts">
  import { formatCount, formatDuration } from '@shared/mission/format';
  import { planning } from '../state/planning.svelte';
  import type { ShownPlan } from '../state/plans.svelte';
  import { routeEditor } from '../state/route-editor.svelte';
  import { selection } from '../state/selection.svelte';
  import Button from '../ui/Button.svelte';
  import ListRow from '../ui/ListRow.svelte';
  import { DISTANCE } from '../ui/quantities';
  import Section from '../ui/Section.svelte';
  import { theme } from '../ui/theme.svelte';
  import { ferriesLabel, summariseRoutes, type RouteSummary } from './route-summaries';

  const { shown }: { shown: ShownPlan } = $props();

  const routes = $derived(summariseRoutes(shown.mission, shown.plan));
  const isSelected = ({ ferries }: RouteSummary): boolean => ferries.includes(selection.ferry ?? 0);

  /** Each click moves on to the route's next ferry, and then to none. */
  function selectNext({ ferries }: RouteSummary): void {
    selection.ferry = ferries.at(ferries.indexOf(selection.ferry ?? 0) + 1);
  }
</script>

<Section title="Routes">
  {#snippet actions()}
    <Button
      variant="link"
      aria-label="Edit routes by hand"
      disabled={planning.running}
      onclick={() => routeEditor.open(shown.plan, Math.max(0, routes.findIndex(isSelected)))}
    >
      Edit
    </Button>
  {/snippet}
  <ul>
    {#each routes as route, index (index)}
      <li>
        <ListRow columns="minmax(0, 1fr) auto 78px 62px" selected={isSelected(route)} onclick={() => selectNext(route)}>
          <span class="ferries row" style:color={theme.routeColour(index)}>{ferriesLabel(route.ferries)}</span>
          <span class="numeric">{formatCount(route.stops, 'stop')}</span>
          <span class="numeric" title="Time for one lap">{formatDuration(route.period)}</span>
          <span class="numeric" title="Length of one lap">{DISTANCE.format(route.metres)}</span>
        </ListRow>
      </li>
    {/each}
  </ul>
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
