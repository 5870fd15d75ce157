<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Status } from './status';
  import StatusMark from './StatusMark.svelte';

  const { status, title, children }: { status: Status; title: string; children?: Snippet } = $props();
</script>

<div class={['notice', status]} role={status === 'urgent' ? 'alert' : 'status'}>
  <strong><StatusMark {status}>{title}</StatusMark></strong>
  {@render children?.()}
</div>

<style>
  .notice {
    display: flex;
    flex-direction: column;
    gap: 4px;
    padding: 8px 10px;
    border-radius: var(--radius);
    background: var(--surface-sunken);
    overflow-wrap: anywhere;
  }
  .caution {
    background: var(--caution-soft);
  }
  .urgent {
    background: var(--urgent-soft);
  }
</style>
