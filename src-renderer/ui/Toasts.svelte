<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Button from './Button.svelte';
  import StatusMark from './StatusMark.svelte';
  import { toasts, type Toast } from './toasts.svelte';

  function act(toast: Toast): void {
    toasts.dismiss(toast);
    toast.action?.run();
  }
</script>

<section class="stack" aria-label="Messages" aria-live="polite">
  {#each toasts.shown as toast (toast)}
    <div class="toast floating row">
      {#if toast.status}<StatusMark status={toast.status} />{/if}
      <p class="grow">{toast.message}</p>
      {#if toast.action}<Button variant="link" onclick={() => act(toast)}>{toast.action.label}</Button>{/if}
      <Button variant="quiet" small icon={X} label="Dismiss" onclick={() => toasts.dismiss(toast)} />
    </div>
  {/each}
</section>

<style>
  section {
    position: fixed;
    inset: auto 0 20px;
    z-index: 4000;
    align-items: center;
    pointer-events: none;
  }
  .toast {
    gap: 10px;
    max-width: 560px;
    padding: 7px 7px 7px 14px;
    overflow-wrap: anywhere;
    pointer-events: auto;
  }
</style>
