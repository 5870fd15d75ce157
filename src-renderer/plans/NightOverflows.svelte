<!-- Sites that overflow while no ferry may be out, which no planning can mend. -->
<script lang="ts">
  import type { Plan } from '@shared/plan/schema';
  import { shell } from '../state/shell.svelte';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { unbroken } from '../ui/unbroken';
  import { splitNotes } from './night-notes';

  const { plan }: { plan: Plan } = $props();

  const { nights } = $derived(splitNotes(plan));
</script>

{#if nights.length > 0}
  <Notice status="urgent" title="These hours always lose data">
    {#each nights as note, index (index)}<p>{unbroken(note)}</p>{/each}
    {#if shell.tab !== 'fleet'}
      <div class="row"><Button variant="link" onclick={() => (shell.tab = 'fleet')}>Change the hours</Button></div>
    {/if}
  </Notice>
{/if}
