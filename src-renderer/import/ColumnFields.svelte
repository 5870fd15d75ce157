<script lang="ts">
  import type { Guesses } from '@shared/formats/read/findings';
  import { type Field, QUANTITY_FIELDS, type ReadOptions } from '@shared/formats/read/options';
  import Select from '../ui/Select.svelte';
  import { choicesWith, UNITS } from './choices';
  import GridField from './GridField.svelte';
  import { FIELD_LABELS } from './preview';

  let { guesses, options = $bindable() }: { guesses: Guesses; options: ReadOptions } = $props();

  const NONE = -1;
  const columns = $derived(guesses.columns ?? {});
  const choices = $derived([
    { value: NONE, label: 'None' },
    ...(guesses.headers ?? []).map((header, value) => ({ value, label: header.slice(0, 60) || `Column ${value + 1}` })),
  ]);

  function choose(changes: Partial<Record<Field, number>>): void {
    const taken = Object.values(changes);
    // A column can feed only one field, so the field that had it is guessed again.
    const kept = Object.entries(options.columns ?? {}).filter(
      ([, column]) => typeof column !== 'number' || !taken.includes(column),
    );
    const chosen = Object.entries(changes).map(([field, column]) => [field, column === NONE ? null : column]);
    const units = Object.entries(options.units ?? {}).filter(([field]) => !(field in changes));
    options = { ...options, columns: Object.fromEntries([...kept, ...chosen]), units: Object.fromEntries(units) };
  }

  /** One column for both coordinates is chosen by giving it for each. */
  function chooseCoordinate(axis: 'lat' | 'lon', column: number): void {
    const [lat, lon] = (['lat', 'lon'] as const).map((other) =>
      other === axis ? column : (columns[other] ?? columns.position),
    );
    if (lat === lon) choose({ position: column, lat: NONE, lon: NONE });
    else choose({ position: NONE, ...(lat !== undefined && { lat }), ...(lon !== undefined && { lon }) });
  }
</script>

<div class="stack" data-remedy="columns">
  <div class="line">
    <Select label="Site id" options={choices} value={columns.id ?? NONE} onchange={(id) => choose({ id })} />
  </div>
  {#if !guesses.hasFixedPositions}
    {#each ['lat', 'lon'] as const as axis (axis)}
      <div class="line">
        <Select
          label={FIELD_LABELS[axis]}
          options={choices}
          value={columns[axis] ?? columns.position ?? NONE}
          onchange={(column) => chooseCoordinate(axis, column)}
        />
      </div>
    {/each}
  {/if}
  <label class="row swap" data-remedy="swap">
    <input
      type="checkbox"
      checked={options.swap}
      onchange={({ currentTarget }) => (options = { ...options, swap: currentTarget.checked })}
    />
    Swap latitude and longitude
  </label>
  <div class="line" data-remedy="crs utmZone">
    <GridField
      stated={guesses.system ?? (columns.zone === undefined ? undefined : 'UTM zones in the file')}
      bind:options
    />
  </div>
  {#each QUANTITY_FIELDS as field (field)}
    {@const unit = guesses.units?.[field] ?? options.units?.[field] ?? ''}
    <div class="row">
      <div class="line grow">
        <Select
          label={FIELD_LABELS[field]}
          options={choices}
          value={columns[field] ?? NONE}
          onchange={(column) => choose({ [field]: column })}
        />
      </div>
      {#if columns[field] !== undefined}
        <div class="unit" data-remedy="units">
          <Select
            label="{FIELD_LABELS[field]} unit"
            hideLabel
            options={choicesWith(UNITS[field], unit)}
            value={unit}
            onchange={(chosen) => (options = { ...options, units: { ...options.units, [field]: chosen } })}
          />
        </div>
      {/if}
    </div>
  {/each}
</div>

<style>
  .stack,
  .row {
    --label-width: 82px;
    gap: 6px;
  }

  /* Labels stand beside their controls, so that every guess is in view at once. */
  .line > :global(.field) {
    display: grid;
    grid-template-columns: var(--label-width) minmax(0, 1fr);
    column-gap: 0;
  }

  .line :global(p) {
    grid-column: 2;
  }

  .swap {
    margin-left: var(--label-width);
  }

  .unit {
    width: 88px;
  }
</style>
