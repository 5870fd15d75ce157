<script lang="ts">
  import type { FormatName } from '@shared/formats/write/options';
  import { FORMATS } from './formats';

  const { value, onchange }: { value: FormatName; onchange: (format: FormatName) => void } = $props();
  const name = $props.id();
  const formats = Object.keys(FORMATS) as FormatName[];
</script>

<div role="radiogroup" aria-label="Format">
  {#each formats as format, index (format)}
    {@const { label, group } = FORMATS[format]}
    {#if group !== FORMATS[formats[index - 1]]?.group}<p class="small muted">{group}</p>{/if}
    <label>
      <input type="radio" {name} checked={format === value} onchange={() => onchange(format)} />
      {label}
    </label>
  {/each}
</div>

<style>
  p {
    padding: 12px 10px 3px;
    font-weight: 500;
  }
  p:first-child {
    padding-top: 0;
  }
  label {
    position: relative;
    display: block;
    padding: 6px 10px;
    border-radius: var(--radius);
  }
  label:hover {
    background: var(--hover);
  }
  label:has(:checked) {
    background: var(--selected);
    font-weight: 600;
  }
  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }
</style>
