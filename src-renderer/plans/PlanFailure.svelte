<script lang="ts">
  import { planning, type NoPlan } from '../state/planning.svelte';
  import { shell } from '../state/shell.svelte';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { unbroken } from '../ui/unbroken';
  import LowestFill from './LowestFill.svelte';
  import { splitBeforeNights } from './night-notes';
  import { plannerLabel } from './planner-names';

  const { failure }: { failure: NoPlan } = $props();

  const titles = $derived({
    impossible: 'No plan exists',
    'not-found': 'No plan was found',
    unsuited: `${plannerLabel(failure.planner)} does not suit this mission`,
    failed: 'Planning failed',
  });
  // Reasons are also printed with no title on the command line, so the first sentence may repeat the title.
  const [title, reason] = $derived.by(() => {
    const [first] = failure.reason.split(/\.(?: |$)/);
    const usual = titles[failure.kind];
    return first.startsWith(usual) ? [first, failure.reason.slice(first.length + 2)] : [usual, failure.reason];
  });
  /** Sentences on single sites can run long, so they come after the way on. */
  const [summary, ...details] = $derived(splitBeforeNights(reason));
</script>

<Notice status="caution" {title}>
  {#if summary}<p>{unbroken(summary)}</p>{/if}
  <div class="row">
    {#if failure.kind === 'failed'}
      <Button variant="link" onclick={() => planning.plan()}>Try again</Button>
    {:else if failure.lowestFill !== undefined}
      <LowestFill fill={failure.lowestFill} />
    {:else if failure.kind !== 'impossible' && failure.planner !== 'best'}
      <Button variant="link" onclick={() => planning.planBest()}>Use the Best planner</Button>
    {:else if shell.tab !== 'fleet'}
      <Button variant="link" onclick={() => (shell.tab = 'fleet')}>Change the fleet</Button>
    {/if}
  </div>
  {#each details as detail, index (index)}<p>{unbroken(detail)}</p>{/each}
</Notice>
