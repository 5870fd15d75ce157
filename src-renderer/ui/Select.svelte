<script lang="ts" generics="Value extends string | number">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Field from './Field.svelte';

  interface Props {
    label: string;
    value: Value;
    options: readonly { value: Value; label: string; disabled?: boolean }[];
    onchange?: (value: Value) => void;
    hideLabel?: boolean;
    explanation?: string;
    hint?: string;
    disabled?: boolean;
  }

  let { value = $bindable(), options, onchange, disabled, ...field }: Props = $props();
  const id = $props.id();

  function choose(chosen: Value): void {
    value = chosen;
    onchange?.(chosen);
  }
</script>

<Field {id} {...field}>
  <div class="select">
    <select {id} class="input" {disabled} bind:value={() => value, choose}>
      {#each options as option (option.value)}
        <option value={option.value} disabled={option.disabled}>{option.label}</option>
      {/each}
    </select>
    <ChevronDown size={14} aria-hidden="true" />
  </div>
</Field>

<style>
  .select {
    position: relative;
  }
  select {
    padding-right: 24px;
    appearance: none;
    cursor: pointer;
  }
  .select > :global(svg) {
    position: absolute;
    top: calc(50% - 7px);
    right: 7px;
    color: var(--text-muted);
    pointer-events: none;
  }
</style>
