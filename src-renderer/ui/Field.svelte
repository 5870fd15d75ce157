<script lang="ts">
  import type { Snippet } from 'svelte';
  import Term from './Term.svelte';

  interface Props {
    /** The id of the control. Its note has the id `{id}-note`. */
    id: string;
    label: string;
    hideLabel?: boolean;
    explanation?: string;
    hint?: string;
    error?: string;
    children: Snippet;
  }

  const { id, label, hideLabel = false, explanation, hint, error, children }: Props = $props();
</script>

<div class="field">
  <div class={['label small muted', { 'visually-hidden': hideLabel }]}>
    <label class="truncate" for={id}>{label}</label>
    {#if explanation}<Term {explanation} />{/if}
  </div>
  {@render children()}
  {#if error}
    <p id="{id}-note" class="small error" role="alert">{error}</p>
  {:else if hint}
    <p id="{id}-note" class="small muted">{hint}</p>
  {/if}
</div>

<style>
  .field {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 3px;
    min-width: 0;
  }
  .label {
    display: flex;
    align-items: center;
    gap: 4px;
    font-weight: 500;
  }
  .error {
    color: var(--caution);
    overflow-wrap: anywhere;
  }
</style>
