<!-- What the zones of a file come to, and which places they would put out of reach. -->
<script lang="ts">
  import { formatCount } from '@shared/common/format';
  import { listSome, shortName } from '@shared/common/text';
  import type { Remedy } from '@shared/formats/read/options';
  import { vertexCount } from '@shared/mission/zones';
  import { causeOfUnreachable } from '@shared/travel/zones/unreachable';
  import Notice from '../ui/Notice.svelte';
  import StatusMark from '../ui/StatusMark.svelte';
  import Remarks from './Remarks.svelte';
  import type { ZonePreview } from './zone-preview.svelte';

  const { preview, onremedy }: { preview: ZonePreview; onremedy: (remedy: Remedy) => void } = $props();

  const MOST_DESCRIBED = 4;
  const { fault, unreachable } = $derived(preview);
  const zones = $derived(preview.zoneImport?.zones ?? []);
  const summary = $derived.by(() => {
    const obeyed = zones.filter(({ off }) => !off);
    const counts = {
      'to stay within': obeyed.filter(({ kind }) => kind === 'keep-in').length,
      'to keep out of': obeyed.filter(({ kind }) => kind === 'keep-out').length,
      'switched off': zones.length - obeyed.length,
    };
    const parts = Object.entries(counts).flatMap(([what, count]) =>
      count > 0 ? `${count.toLocaleString('en-US')} ${what}` : [],
    );
    const vertices = formatCount(vertexCount(zones), 'vertex', 'vertices');
    return preview.needsKind ? `With ${vertices}.` : `${listSome(parts)}, with ${vertices}.`;
  });
  const awaitsHeights = $derived(
    preview.warnings.some(({ remedy }) => remedy === 'altitude' || remedy === 'highestGround'),
  );
  const others = $derived(unreachable?.slice(MOST_DESCRIBED).map(({ id }) => shortName(id)) ?? []);
</script>

{#if fault}
  <Notice status="caution" title={fault.remedy ? 'This needs an answer' : 'This cannot be imported'}>
    <p>{fault.message}</p>
  </Notice>
{:else}
  <div role="status">
    <h3>{zones.length > 0 ? formatCount(zones.length, preview.needsKind ? 'shape' : 'zone') : 'No zones to add'}</h3>
    {#if zones.length > 0}
      <p class="muted">
        {summary}
        {#if preview.guesses.system}Converted from {preview.guesses.system}.{/if}
      </p>
    {/if}
  </div>
  {#if unreachable?.length}
    <Notice status="caution" title="{formatCount(unreachable.length, 'place')} could not be reached">
      {#each unreachable.slice(0, MOST_DESCRIBED) as place (place.id)}<p class="small">
          {causeOfUnreachable(place)}
        </p>{/each}
      {#if others.length > 0}<p class="small">Nor could {listSome(others, 6)}.</p>{/if}
      <p class="small muted">
        {#if awaitsHeights}Giving the heights may switch the zone off.{/if}
        After the import, a reach or a move can mend this.
      </p>
    </Notice>
  {:else if zones.length > 0 && !preview.needsKind && preview.after?.sites.length && !preview.checker.failure}
    <p role="status">
      {#if unreachable}<StatusMark status="ok">Every site can be reached</StatusMark>{:else}<span class="muted">
          Checking the sites…
        </span>{/if}
    </p>
  {/if}
{/if}
{#if preview.warnings.length > 0}<Remarks warnings={preview.warnings} {onremedy} />{/if}

<style>
  h3 {
    font-size: 18px;
  }
</style>
