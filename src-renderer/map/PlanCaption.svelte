<!-- The Plan view's caption: what a click will do, or why the routes look as they do. -->
<script lang="ts">
  import { formatCount } from '@shared/common/format';
  import { ferryName } from '@shared/forecast/alerts/alert';
  import { dayName } from '../forecast/calendar/day-names';
  import { calendarPick } from '../forecast/calendar/picked.svelte';
  import { sortieTimes } from '../forecast/calendar/sortie-words';
  import { planForecast } from '../forecast/plan-forecast.svelte';
  import { breaches } from '../state/breaches.svelte';
  import { mapTools } from '../state/map-tools.svelte';
  import { openMission } from '../state/mission.svelte';
  import { newLegs } from '../state/new-legs.svelte';
  import { planning } from '../state/planning.svelte';
  import { plans } from '../state/plans.svelte';
  import { routeEditor } from '../state/route-editor.svelte';
  import StatusMark from '../ui/StatusMark.svelte';
  import MapCaption from './MapCaption.svelte';

  const { boxing, isLaunching }: { boxing: boolean; isLaunching: boolean } = $props();

  const instruction = $derived.by(() => {
    if (mapTools.tool === 'add-site') return 'Click the map to add sites. Press Esc when done.';
    if (mapTools.tool === 'place-base') return 'Click the map to place the base.';
    if (boxing) return 'Drag a box around the sites to select.';
    if (openMission.sites.length === 0) return 'Double-click the map to add a site.';
    if (routeEditor.isOpen) {
      if (routeEditor.drawnRoute !== undefined) return 'The dashed route is your draft.';
      const isEmpty = routeEditor.drafts.at(routeEditor.route)?.calls.length === 0;
      return isEmpty ? 'Select sites, then choose Add call.' : 'This route cannot be timed, so it is not drawn.';
    }
    if (plans.live && planning.running) return 'Best routes so far';
    if (calendarPick.current && planForecast.dated) {
      const { day, sortie, sorties } = calendarPick.current;
      const one = sortie && `${ferryName(sortie.ferry)}, ${sortieTimes(planForecast.dated, sortie)}`;
      return `${dayName(day)}: ${one ?? formatCount(sorties.length, 'sortie')}`;
    }
    return isLaunching ? 'Dashed legs are the launch.' : undefined;
  });
  const note = $derived.by(() => {
    if (breaches.legs.length > 0) return '. Dotted legs break a zone.';
    return newLegs.byRoute?.some(({ size }) => size > 0) ? '. Dashed legs are new.' : '';
  });
</script>

{#if instruction || plans.outOfDate}
  <MapCaption>
    {#if instruction}{instruction}{:else}<StatusMark status="caution">
        Routes from before your last edit{note}
      </StatusMark>{/if}
  </MapCaption>
{/if}
