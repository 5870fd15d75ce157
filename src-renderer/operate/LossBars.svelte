<!-- The bytes lost in two futures, side by side. -->
<script lang="ts">
  import { formatBytes } from '@shared/mission/format';
  import Bar from '../ui/Bar.svelte';

  const { rows }: { rows: [label: string, bytes: number][] } = $props();
  const most = $derived(Math.max(1, ...rows.map(([, bytes]) => bytes)));
</script>

<dl>
  {#each rows as [label, bytes] (label)}
    <dt>{label}</dt>
    <dd><Bar fraction={bytes / most} status="urgent" /><strong class="numeric">{formatBytes(bytes)}</strong></dd>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 7px 12px;
  }
  dd {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 60px;
    align-items: center;
    gap: 8px;
    text-align: right;
  }
</style>
