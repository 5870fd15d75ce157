<script lang="ts">
  import { onDestroy } from 'svelte';
  import { messageOf } from '@shared/common/errors';
  import { formatCount } from '@shared/common/format';
  import type { MatrixOptions } from '@shared/formats/read/matrix';
  import { placesOf } from '@shared/mission/places';
  import { openMission } from '../state/mission.svelte';
  import { DISTANCE } from '../state/preferred-units';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import Select from '../ui/Select.svelte';
  import { toasts } from '../ui/toasts.svelte';
  import CellGrid from './CellGrid.svelte';
  import { choicesWith, UNITS } from './choices';
  import DecimalMarkField from './DecimalMarkField.svelte';
  import FileButton from './FileButton.svelte';
  import { incoming, type Source } from './incoming.svelte';
  import { Reader } from './reader.svelte';
  import Remarks from './Remarks.svelte';

  const { source }: { source: Source } = $props();

  const SHOWN_COLUMNS = 20;
  const reader = new Reader('distances');
  const places = $derived(placesOf(openMission.mission));
  const ids = $derived(places.map(({ id }) => id));
  let options: MatrixOptions = $state.raw({});
  let refusal: string | undefined = $state();
  $effect(() => reader.read(source.bytes, places, options));
  onDestroy(() => reader.stop());

  const matrix = $derived(reader.result?.matrix);
  const fault = $derived(refusal ?? reader.failure ?? reader.result?.fault?.message);
  const unit = $derived(options.unit ?? matrix?.unit ?? 'm');
  const rows = $derived(
    matrix?.distances.map((row, index) => [
      ids[index],
      ...row.slice(0, SHOWN_COLUMNS).map((metres) => DISTANCE.format(metres)),
    ]),
  );

  function accept(): void {
    try {
      openMission.editSettings('Import distances', { distances: matrix?.distances });
      toasts.show({ message: `Imported the distances between ${formatCount(ids.length, 'place')}.`, status: 'ok' });
      incoming.close();
    } catch (error) {
      refusal = messageOf(error);
    }
  }
</script>

<Dialog onclose={incoming.close} title="Import distances" description={source.name} width={760}>
  <div class="stack" aria-busy={reader.isBusy}>
    <div class="field-grid">
      <Select
        label="Unit of bare numbers"
        options={choicesWith(UNITS.distance, unit)}
        value={unit}
        onchange={(chosen) => (options = { ...options, unit: chosen })}
      />
      <DecimalMarkField bind:options />
    </div>
    {#if fault}
      <Notice status="caution" title="These distances cannot be imported"><p>{fault}</p></Notice>
    {:else if matrix && rows}
      {#if matrix.warnings.length > 0}<Remarks warnings={matrix.warnings} />{/if}
      <div class="frame">
        <CellGrid label="Distances to import" headers={['From', ...ids.slice(0, SHOWN_COLUMNS)]} {rows} />
      </div>
      {#if ids.length > SHOWN_COLUMNS}<p class="small muted">
          These are the first {SHOWN_COLUMNS} of {formatCount(ids.length, 'column')}.
        </p>{/if}
    {:else}
      <p class="muted" role="status">Reading…</p>
    {/if}
  </div>
  {#snippet footer()}
    <FileButton variant="secondary">Choose another file…</FileButton>
    <span class="grow"></span>
    <Button onclick={incoming.close}>Cancel</Button>
    <Button variant="primary" disabled={!matrix || reader.isBusy || fault !== undefined} onclick={accept}>
      Import distances
    </Button>
  {/snippet}
</Dialog>

<style>
  .stack {
    gap: 12px;
    overflow-wrap: anywhere;
  }

  .field-grid {
    max-width: 340px;
  }

  .frame {
    max-height: 280px;
  }
</style>
