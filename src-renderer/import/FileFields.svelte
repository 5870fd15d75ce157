<script lang="ts">
  import type { Guesses } from '@shared/formats/read/findings';
  import type { ReadOptions } from '@shared/formats/read/options';
  import { wholeNumber } from '../ui/quantities';
  import QuantityField from '../ui/QuantityField.svelte';
  import Select from '../ui/Select.svelte';
  import { choicesWith, ENCODINGS, SEPARATORS } from './choices';
  import DecimalMarkField from './DecimalMarkField.svelte';

  interface Props {
    guesses: Guesses;
    options: ReadOptions;
    isPasted?: boolean;
  }

  let { guesses, options = $bindable(), isPasted }: Props = $props();

  /** These give another table, in which the chosen columns would mean something else. */
  function reshape(changes: ReadOptions): void {
    options = { ...options, columns: undefined, units: undefined, headerLine: undefined, ...changes };
  }
</script>

<div class="field-grid">
  {#if guesses.sheets}
    <div data-remedy="sheet">
      <Select
        label="Sheet"
        options={choicesWith(guesses.sheets, guesses.sheet ?? '')}
        value={guesses.sheet ?? ''}
        onchange={(sheet) => reshape({ sheet })}
      />
    </div>
  {/if}
  {#if guesses.layers}
    <div data-remedy="sheet">
      <Select
        label="Layer"
        options={choicesWith(guesses.layers, guesses.layer ?? '')}
        value={guesses.layer ?? ''}
        onchange={(sheet) => reshape({ sheet })}
      />
    </div>
  {/if}
  {#if guesses.delimiter}
    <Select
      label="Separator"
      options={SEPARATORS}
      value={guesses.delimiter}
      onchange={(delimiter) => reshape({ delimiter })}
    />
  {/if}
  {#if guesses.delimiter || guesses.sheets}
    <div data-remedy="headerLine">
      <QuantityField
        label={guesses.sheets ? 'Header row' : 'Header line'}
        placeholder="None"
        {...wholeNumber(0)}
        value={(options.headerLine ?? guesses.headerLine) || undefined}
        onchange={(headerLine) => reshape({ headerLine })}
        onclear={() => reshape({ headerLine: 0 })}
      />
    </div>
  {/if}
  {#if guesses.encoding && !isPasted}
    <div data-remedy="encoding">
      <Select
        label="Encoding"
        options={choicesWith(ENCODINGS, guesses.encoding)}
        value={guesses.encoding}
        onchange={(encoding) => (options = { ...options, encoding })}
      />
    </div>
  {/if}
  <div data-remedy="decimal">
    <DecimalMarkField bind:options />
  </div>
</div>
