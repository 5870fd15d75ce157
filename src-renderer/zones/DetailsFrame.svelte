<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import Button from '../ui/Button.svelte';
  import { attempt } from '../ui/toasts.svelte';
  import { zoneTools } from './zone-tools.svelte';

  interface Props {
    title: string;
    deleteLabel: string;
    ondelete: () => void;
    children: Snippet;
  }

  const { title, deleteLabel, ondelete, children }: Props = $props();

  /** These buttons go with the details, and the focus must not go with them. */
  function leave(action: () => void): void {
    document.getElementById('zones-heading')?.focus();
    void attempt(action);
  }
</script>

<section aria-label="Zone details">
  <div class="heading row">
    <h3 class="grow truncate">{title}</h3>
    <Button variant="quiet" small icon={Trash} label={deleteLabel} onclick={() => leave(ondelete)} />
    <Button variant="quiet" small icon={X} label="Clear the selection" onclick={() => leave(() => zoneTools.clear())} />
  </div>
  <div class="fields stack">{@render children()}</div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    min-height: 0;
    border-top: 1px solid var(--border);
    background: var(--surface-sunken);
  }
  .heading {
    gap: 2px;
    padding: 7px 8px 3px var(--gutter);
  }
  .fields {
    padding: 0 var(--gutter) 10px;
    overflow-y: auto;
  }
</style>
