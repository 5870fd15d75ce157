<script lang="ts">
  import { formatPercent } from '@shared/common/format';
  import { planning, type PlanningJob } from '../state/planning.svelte';
  import Bar from '../ui/Bar.svelte';

  const { job }: { job: PlanningJob } = $props();

  const percent = $derived(Math.min(100, Math.round((100 * (job.done + job.fraction)) / job.total)));
</script>

<div class="grow" role="progressbar" aria-label={job.title} aria-valuenow={percent}>
  <div class="words row small muted">
    <span class="grow truncate">{planning.stopping ? 'Stopping' : job.title}…</span>
    <span class="numeric">{formatPercent(percent / 100)}</span>
  </div>
  <div class="row"><Bar fraction={percent / 100} /></div>
</div>

<style>
  .words {
    margin: -2px 0 3px;
  }
</style>
