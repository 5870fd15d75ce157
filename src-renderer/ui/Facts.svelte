<!-- Labels on the left and values on the right. A value with a share is drawn as a bar of loss too. -->
<script lang="ts" module>
  export type Fact = readonly [label: string, value: string, share?: number];
</script>

<script lang="ts">
  import Bar from './Bar.svelte';

  const { rows }: { rows: readonly Fact[] } = $props();
</script>

<dl>
  {#each rows as [label, value, share] (label)}
    <div class={{ barred: share !== undefined }}>
      <dt>{label}</dt>
      <dd class="grow">
        {#if share === undefined}{value}{:else}<Bar fraction={share} status="urgent" /><strong>{value}</strong>{/if}
      </dd>
    </div>
  {/each}
</dl>

<style>
  div {
    display: flex;
    gap: 14px;
  }
  div + div {
    margin-top: 7px;
  }
  dd {
    text-align: right;
    font-variant-numeric: tabular-nums;
  }
  .barred dt {
    min-width: 110px;
  }
  .barred dd {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 60px;
    align-items: center;
    gap: 8px;
  }
</style>
