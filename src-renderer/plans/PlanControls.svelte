<script lang="ts">
  import { formatDuration } from '@shared/common/format';
  import { PLANNER_NAMES } from '@shared/planning/planner/options';
  import { planning } from '../state/planning.svelte';
  import { plans } from '../state/plans.svelte';
  import Button from '../ui/Button.svelte';
  import Select from '../ui/Select.svelte';
  import { attempt } from '../ui/toasts.svelte';
  import JobProgress from './JobProgress.svelte';
  import { PLANNERS } from './planner-names';

  const { ready }: { ready: boolean } = $props();

  const PLANNER_OPTIONS = PLANNER_NAMES.map((value) => ({ value, label: PLANNERS[value].label }));
  const TIME_OPTIONS = [1, 3, 10, 30, 60, 300].map((value) => ({ value, label: formatDuration(value) }));
</script>

<div class="controls row">
  <!-- One button for both, so that the focus stays on it. -->
  <Button
    variant={planning.running ? 'secondary' : 'primary'}
    disabled={!ready && !planning.running}
    onclick={() => attempt(() => (planning.running ? planning.stop() : planning.plan()))}
  >
    <span class="verb">{planning.running ? 'Stop' : plans.shown ? 'Plan again' : 'Plan'}</span>
  </Button>
  {#if planning.job}
    <JobProgress job={planning.job} />
  {:else}
    <div class="grow" title={PLANNERS[planning.planner.value].description}>
      <Select label="Planner" hideLabel options={PLANNER_OPTIONS} bind:value={planning.planner.value} />
    </div>
    <Select label="Time allowed" hideLabel options={TIME_OPTIONS} bind:value={planning.seconds.value} />
  {/if}
</div>

<style>
  .controls {
    gap: 6px;
  }
  .controls:has(:global([role='progressbar'])) {
    gap: 12px;
  }
  .verb {
    min-width: 64px;
  }
</style>
