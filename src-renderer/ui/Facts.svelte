<script lang="ts">
  const { rows }: { rows: readonly (readonly [label: string, value: string])[] } = $props();
</script>

<dl>
  {#each rows as [label, value] (label)}
    <dt>{label}</dt>
    <dd>{value}</dd>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 7px 14px;
  }
  dd {
    text-align: right;
    font-variant-numeric: tabular-nums;
  }
</style>
