<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { routeEditor } from '../state/route-editor.svelte';
  import { saving } from '../state/saving.svelte';
  import StatusMark from '../ui/StatusMark.svelte';
</script>

<div class="row muted" role="status" aria-label="Saving">
  {#if saving.status === 'failed'}
    <strong><StatusMark status="urgent">Not saved</StatusMark></strong>
  {:else if saving.status === 'saving'}
    Saving…
  {:else if routeEditor.hasDraft}
    <StatusMark status="caution">Draft not saved</StatusMark>
  {:else}
    <Check size={14} aria-hidden="true" />Saved
  {/if}
</div>

<style>
  div {
    justify-content: flex-end;
    gap: 4px;
    min-width: 60px;
    white-space: nowrap;
  }
</style>
