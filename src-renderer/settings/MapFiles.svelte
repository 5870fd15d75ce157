<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import X from '@lucide/svelte/icons/x';
  import type { TileContents } from '@shared/bridge/tiles';
  import { messageOf } from '@shared/common/errors';
  import { mapLayers } from '../state/map-layers.svelte';
  import Button from '../ui/Button.svelte';
  import StatusMark from '../ui/StatusMark.svelte';

  let error: string | undefined = $state();

  function report(change: Promise<void>): void {
    error = undefined;
    change.catch((fault: unknown) => (error = messageOf(fault)));
  }

  function describe({ vector, minZoom, maxZoom }: TileContents): string {
    return `${vector ? 'Vector' : 'Raster'}, zoom ${minZoom === maxZoom ? minZoom : `${minZoom} to ${maxZoom}`}`;
  }

  report(mapLayers.refresh());
</script>

<section class="stack" aria-label="Map files">
  <div class="row">
    <div class="grow">
      <h3>Map files</h3>
      <p class="small muted">MBTiles or PMTiles, drawn over the built-in coasts, with no network.</p>
    </div>
    <Button icon={FolderOpen} onclick={() => report(mapLayers.addFile())}>Open a map file…</Button>
  </div>
  {#if error}<p role="alert"><StatusMark status="caution">{error}</StatusMark></p>{/if}
  {#if mapLayers.files.length > 0}
    <ul>
      {#each mapLayers.files.toReversed() as { id, name, path, shown, contents, problem } (id)}
        <li>
          <div class="row">
            <label class="row grow" title={path}>
              <input type="checkbox" checked={shown} onchange={() => report(mapLayers.showFile(id, !shown))} />
              <span class="truncate">{name}</span>
            </label>
            {#if contents}<span class="small muted numeric">{describe(contents)}</span>{/if}
            <Button
              variant="quiet"
              small
              icon={X}
              label="Remove {name}"
              onclick={() => report(mapLayers.removeFile(id))}
            />
          </div>
          {#if problem}<p class="small"><StatusMark status="caution">{problem}</StatusMark></p>{/if}
        </li>
      {/each}
    </ul>
  {/if}
</section>

<style>
  ul {
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  li {
    padding: 4px 4px 4px 10px;
  }
  li + li {
    border-top: 1px solid var(--border);
  }
  li p {
    padding: 0 0 4px 23px;
  }
</style>
