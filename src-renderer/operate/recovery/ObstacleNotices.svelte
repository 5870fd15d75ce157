<!-- What zones do to new routes: ferries that must first get out of one, and sites that none can get to. -->
<script lang="ts">
  import { listSome, quote, shortName } from '@shared/common/text';
  import { ferryName } from '@shared/forecast/alerts/alert';
  import type { Obstacles } from '@shared/operation/recovery/obstacles';
  import { causeOfUnreachable } from '@shared/travel/zones/unreachable';
  import Notice from '../../ui/Notice.svelte';

  const { caught, unreachable }: Obstacles = $props();
  const NAMED = 3;

  const ferries = $derived(listSome(caught.map(({ ferry }) => ferryName(ferry))));
  const zones = $derived(listSome([...new Set(caught.map(({ zone }) => quote(zone)))], NAMED));
  const sites = $derived(
    listSome(
      unreachable.map(({ id }) => shortName(id)),
      NAMED,
    ),
  );
</script>

{#if caught.length > 0}
  <Notice status="caution" title="{ferries} must first get clear of {zones}">
    <p>
      {caught.length === 1 ? 'Its first leg begins' : 'Their first legs begin'} with the way out. Check it on the map.
    </p>
  </Notice>
{/if}
{#if unreachable.length > 0}
  <Notice status="caution" title="No ferry will call at {sites}">
    <p>{unreachable.slice(0, NAMED).map(causeOfUnreachable).join(' ')}</p>
  </Notice>
{/if}
