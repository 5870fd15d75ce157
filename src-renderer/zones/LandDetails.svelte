<script lang="ts">
  import type { Zone } from '@shared/mission/schema';
  import Button from '../ui/Button.svelte';
  import Select from '../ui/Select.svelte';
  import DetailsFrame from './DetailsFrame.svelte';
  import { deleteLand } from './zone-edits';
  import { zoneTools } from './zone-tools.svelte';

  const { pieces }: { pieces: Zone[] } = $props();

  const options = $derived([
    { value: -1, label: 'Click one on the map, or choose…' },
    ...pieces.map(({ id, off }, value) => ({ value, label: off ? `${id} (off)` : id })),
  ]);
  let chosen = $state(-1);

  function open(event: SubmitEvent): void {
    event.preventDefault();
    const zone = pieces[chosen];
    zoneTools.select(zone.id);
    zoneTools.revealed = { zone };
    zoneTools.wantsMapFocus = true;
  }
</script>

<DetailsFrame title="Land" deleteLabel="Delete all land" ondelete={deleteLand}>
  <form class="row" onsubmit={open}>
    <div class="grow">
      <Select
        label="Piece"
        bind:value={chosen}
        {options}
        onchange={(piece) => (zoneTools.revealed = piece < 0 ? undefined : { zone: pieces[piece] })}
      />
    </div>
    <Button type="submit" disabled={!pieces[chosen]}>Edit</Button>
  </form>
</DetailsFrame>

<style>
  form {
    align-items: end;
  }
</style>
