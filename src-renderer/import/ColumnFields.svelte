<script lang="ts">
  import type { Guesses } from '@shared/formats/read/findings';
  import { type Field, QUANTITY_FIELDS, type ReadOptions } from '@shared/formats/read/options';
  import { parseUtmZone } from '@shared/geo/grid';
  import QuantityField from '../ui/QuantityField.svelte';
  import Select from '../ui/Select.svelte';
  import { choicesWith, UNITS } from './choices';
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
    // A column has one job, so the field that had it goes back to being guessed.
    const kept = Object.entries(options.columns ?? {}).filter(
      ([, column]) => typeof column !== 'number' || !taken.includes(column),
    );
    const chosen = Object.entries(changes).map(([field, column]) => [field, column === NONE ? null : column]);
    const units = Object.entries(options.units ?? {}).filter(([field]) => !(field in changes));
    options = { ...options, columns: Object.fromEntries([...kept, ...chosen]), units: Object.fromEntries(units) };
  }

  /** One column for both coordinates is chosen by giving it for each. */
  function chooseCoordinate(axis: 'lat' | 'lon', column: number): void {
    const { lat = columns.position, lon = columns.position } = { ...columns, [axis]: column };
    if (lat === lon) choose({ position: column, lat: NONE, lon: NONE });
    else choose({ position: NONE, ...(lat !== undefined && { lat }), ...(lon !== undefined && { lon }) });
  }

  function checkedZone(text: string): string {
    parseUtmZone(text);
    return text;
  }
</script>

<div class="field-grid" data-remedy="columns">
  <div class="whole">
    <Select label="Site id" options={choices} value={columns.id ?? NONE} onchange={(id) => choose({ id })} />
  </div>
  {#if !guesses.hasFixedPositions}
    {#each ['lat', 'lon'] as const as axis (axis)}
      <Select
        label={FIELD_LABELS[axis]}
        options={choices}
        value={columns[axis] ?? columns.position ?? NONE}
        onchange={(column) => chooseCoordinate(axis, column)}
      />
    {/each}
  {/if}
  <label class="row swap" data-remedy="swap">
    <input
      type="checkbox"
      checked={options.swap}
      onchange={({ currentTarget }) => (options = { ...options, swap: currentTarget.checked })}
    />
    <span class="small">Swap latitude and longitude</span>
  </label>
  <div data-remedy="utmZone">
    <QuantityField
      label="UTM zone"
      placeholder={columns.zone === undefined ? 'Such as 33N' : 'From the file'}
      value={options.utmZone}
      format={String}
      parse={checkedZone}
      onchange={(utmZone) => (options = { ...options, utmZone })}
      onclear={() => (options = { ...options, utmZone: undefined })}
    />
  </div>
  {#each QUANTITY_FIELDS as field (field)}
    {@const unit = guesses.units?.[field] ?? options.units?.[field] ?? ''}
    {@const isUsed = columns[field] !== undefined}
    <div class={['quantity', { whole: isUsed || field === 'rate', 'with-unit': isUsed }]}>
      <Select
        label={FIELD_LABELS[field]}
        options={choices}
        value={columns[field] ?? NONE}
        onchange={(column) => choose({ [field]: column })}
      />
      {#if isUsed}
        <div data-remedy="units">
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
  .whole {
    grid-column: 1 / -1;
  }

  .with-unit {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 92px;
    align-items: end;
    gap: 6px;
  }

  .swap {
    align-self: end;
    gap: 6px;
    height: var(--control-height);
    line-height: 1.2;
  }

  .swap input {
    margin: 0;
  }
</style>
