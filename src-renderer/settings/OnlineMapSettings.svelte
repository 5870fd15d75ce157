<script lang="ts">
  import { OPENSTREETMAP, TILE_CACHE_BYTES } from '@shared/bridge/tiles';
  import { formatBytes } from '@shared/common/format';
  import { checkTileTemplate } from '@shared/geo/tile-template';
  import { call } from '../state/bridge';
  import { mapLayers } from '../state/map-layers.svelte';
  import Button from '../ui/Button.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import { attempt } from '../ui/toasts.svelte';

  const USAGE_REFRESH_MS = 1000;
  let keptBytes = $state(0);
  const { shown, address, attribution } = $derived(mapLayers.online);

  const set: typeof mapLayers.setOnline = (changes) => attempt(() => mapLayers.setOnline(changes));
  const measure = (): Promise<void> => attempt(async () => (keptBytes = await call('tileCacheBytes')));

  function setAddress(template: string): void {
    // OpenStreetMap's credit would be wrong for another server's tiles.
    const keepsCredit = attribution !== OPENSTREETMAP.attribution;
    const credit = keepsCredit ? attribution : checkTileTemplate(template).host;
    void set(template === OPENSTREETMAP.address ? OPENSTREETMAP : { address: template, attribution: credit });
  }

  $effect(() => {
    void measure();
    const timer = shown ? setInterval(measure, USAGE_REFRESH_MS) : undefined;
    return () => clearInterval(timer);
  });
</script>

<section class="stack" aria-label="Online map">
  <div>
    <h3>Online map</h3>
    <p class="small muted">The server learns which places you look at. Nothing else in Ferrydeck uses the network.</p>
  </div>
  <label class="row">
    <input type="checkbox" checked={shown} onchange={() => set({ shown: !shown })} />Show the online map
  </label>
  <div class="server">
    <QuantityField
      label="Tile address"
      value={address}
      format={String}
      parse={(text) => checkTileTemplate(text) && text}
      hint="Leave it empty for OpenStreetMap."
      onchange={setAddress}
      onclear={() => set(OPENSTREETMAP)}
    />
    <QuantityField
      label="Credit"
      value={attribution}
      format={String}
      parse={String}
      onchange={(text) => set({ attribution: text })}
    />
  </div>
  <div class="row">
    <p class="grow small muted">
      Tiles that you view are kept, and still show offline: {formatBytes(keptBytes)} of {formatBytes(TILE_CACHE_BYTES)}.
    </p>
    <Button small disabled={keptBytes === 0} onclick={() => attempt(() => call('clearTileCache').then(measure))}>
      Clear kept tiles
    </Button>
  </div>
</section>

<style>
  .server {
    display: grid;
    grid-template-columns: minmax(0, 5fr) minmax(0, 3fr);
    gap: 12px;
  }
</style>
