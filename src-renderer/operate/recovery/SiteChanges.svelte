<!-- What new routes do to each site, with those that they harm first. -->
<script lang="ts">
  import { formatBytes, formatCount, formatPercent } from '@shared/common/format';
  import type { SiteChange } from '@shared/operation/damage';
  import Button from '../../ui/Button.svelte';
  import StatusMark from '../../ui/StatusMark.svelte';
  import { unbroken } from '../../ui/unbroken';

  const { changes }: { changes: SiteChange[] } = $props();
  const FIRST_ROWS = 6;
  const MORE_ROWS = 100;

  let rows = $state(FIRST_ROWS);
  const canLose = $derived(changes.some(({ capacity }) => capacity !== undefined));

  function fromTo(before: string | undefined, after: string): string {
    return before === undefined || before === after ? unbroken(after) : `${unbroken(before)} → ${unbroken(after)}`;
  }

  function peakOf({ before, after, capacity }: SiteChange): string {
    const format = (peak: number): string =>
      capacity === undefined ? formatBytes(peak) : formatPercent(peak / capacity);
    return fromTo(before && format(before.peak), format(after.peak));
  }
</script>

<table aria-label="Each site’s change">
  <thead class="small muted">
    <tr>
      <th>Site</th><th>Peak</th>{#if canLose}<th>Lost</th>{/if}
    </tr>
  </thead>
  <tbody class="numeric">
    {#each changes.slice(0, rows) as change (change.site)}
      {@const { site, before, after, extraLoss } = change}
      {@const lost = fromTo(before && formatBytes(before.lost), formatBytes(after.lost))}
      <tr>
        <th scope="row">
          <div class="truncate" title={site}>
            {site}{#if !before}<span class="small muted">&nbsp; new</span>{/if}
          </div>
        </th>
        <td>{peakOf(change)}</td>
        {#if canLose}<td>
            {#if extraLoss > 0}<StatusMark status="urgent">{lost}</StatusMark>{:else}{lost}{/if}
          </td>{/if}
      </tr>
    {/each}
  </tbody>
</table>
{#if changes.length > rows}
  <div>
    <Button variant="link" small onclick={() => (rows += MORE_ROWS)}>
      and {formatCount(changes.length - rows, 'more site')}
    </Button>
  </div>
{/if}

<style>
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  td {
    padding: 2px 0 2px 12px;
    font-weight: inherit;
    text-align: right;
    white-space: nowrap;
  }
  th:first-child {
    width: 100%;
    max-width: 0;
    padding-left: 0;
    text-align: left;
  }
</style>
