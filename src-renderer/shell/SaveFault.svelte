<script lang="ts">
  import { saveMissionFile } from '../export/save-mission';
  import { openMission } from '../state/mission.svelte';
  import { saving } from '../state/saving.svelte';
  import Button from '../ui/Button.svelte';
  import { attempt } from '../ui/toasts.svelte';

  const RETRY_MILLISECONDS = 5000;

  $effect(() => {
    const timer = setInterval(() => saving.flush(), RETRY_MILLISECONDS);
    return () => clearInterval(timer);
  });
</script>

<section class="row" aria-label="Unsaved edits">
  <p class="grow" role="alert"><strong>Your latest edits are only in this window.</strong> {saving.fault}</p>
  <Button small onclick={() => saving.flush()}>Try again</Button>
  <Button small onclick={() => attempt(() => saveMissionFile(openMission.mission))}>Save to a file…</Button>
</section>

<style>
  section {
    padding: 6px var(--gutter);
    border-bottom: 1px solid var(--border);
    background: var(--urgent-soft);
  }
</style>
