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
      Until then, {caught.length === 1 ? 'it breaks' : 'they break'} the zones. The first leg begins with the way out.
    </p>
  </Notice>
{/if}
{#if unreachable.length > 0}
  <Notice status="caution" title="No ferry will call at {sites}">
    <p>{unreachable.slice(0, NAMED).map(causeOfUnreachable).join(' ')}</p>
  </Notice>
{/if}
