<script lang="ts">
  import { formatCount } from '@shared/common/format';
  import type { Operation } from '@shared/operation/schema';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { attempt } from '../ui/toasts.svelte';
  import { operations } from './state/operations.svelte';

  const { operation, onclose }: { operation: Operation; onclose: () => void } = $props();
  const entries = $derived(formatCount(operation.log.length, 'entry', 'entries'));
</script>

<Dialog
  {onclose}
  title="Delete this operation?"
  description="Its log of {entries} goes with it, and cannot be brought back. The mission and its plans stay."
>
  {#snippet footer()}
    <Button onclick={onclose}>Keep it</Button>
    <Button variant="danger" onclick={() => attempt(() => operations.remove(operation.id))}>Delete</Button>
  {/snippet}
</Dialog>
