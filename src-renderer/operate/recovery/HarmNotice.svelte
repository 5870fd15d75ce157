<!-- Names the sites that new routes cost data, whatever they save in all. -->
<script lang="ts">
  import { formatBytes, formatCount } from '@shared/common/format';
  import { listSome, shortName } from '@shared/common/text';
  import type { SiteChange } from '@shared/operation/damage';
  import Notice from '../../ui/Notice.svelte';
  import { unbroken } from '../../ui/unbroken';

  const { changes }: { changes: SiteChange[] } = $props();
  const NAMED = 3;

  const harms = $derived(
    changes
      .filter(({ extraLoss }) => extraLoss > 0)
      .map(({ site, extraLoss }) => `${formatBytes(extraLoss)} at ${shortName(site)}`),
  );
</script>

{#if harms.length > 0}
  <Notice status="caution" title="{formatCount(harms.length, 'site loses', 'sites lose')} more this way">
    <p>The extra loss is {unbroken(listSome(harms, NAMED))}.</p>
  </Notice>
{/if}
