<!-- What the reading found: the sites and what they change, or the fault and the way out of it. -->
<script lang="ts">
  import { formatCount, formatRate } from '@shared/common/format';
  import { sumOf } from '@shared/common/lists';
  import type { ReadOptions, Remedy } from '@shared/formats/read/options';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { RATE } from '../ui/quantities';
  import QuantityField from '../ui/QuantityField.svelte';
  import { incoming } from './incoming.svelte';
  import { changesAnything, summarise } from './preview';
  import Remarks from './Remarks.svelte';
  import type { SiteImport } from './site-import.svelte';

  const { siteImport, onremedy }: { siteImport: SiteImport; onremedy: (remedy: Remedy) => void } = $props();

  const ACTIONS: Partial<Record<Remedy, string>> = {
    columns: 'Choose the columns',
    units: 'Choose the unit',
    utmZone: 'Give the UTM zone',
    crs: 'Choose the grid',
    sheet: 'Choose a sheet',
  };
  const { fault, contents, update } = $derived(siteImport);

  function answer(changes: ReadOptions): void {
    siteImport.options = { ...siteImport.options, ...changes };
  }
</script>

{#if fault}
  {@const { remedy } = fault}
  <Notice status="caution" title={remedy ? 'This needs an answer' : 'This cannot be imported'}>
    <p class="message">{fault.message}</p>
    {#if remedy}
      <div class="row wrap">
        {#if remedy === 'swap'}
          <Button small onclick={() => answer({ swap: !siteImport.options.swap })}>Swap them</Button>
        {:else if remedy === 'decimal'}
          <Button small onclick={() => answer({ decimal: 'point' })}>Decimal point</Button>
          <Button small onclick={() => answer({ decimal: 'comma' })}>Decimal comma</Button>
        {:else}
          <Button small onclick={() => onremedy(remedy)}>{ACTIONS[remedy] ?? 'Change'}</Button>
        {/if}
        {#if remedy === 'columns'}<Button small onclick={() => incoming.askForDistances()}>
            Read it as distances
          </Button>{/if}
      </div>
    {/if}
  </Notice>
{:else if contents && update}
  <div role="status">
    <h3>
      {formatCount(contents.sites.length, 'site')}{contents.base
        ? ' and a base'
        : ''}{#if siteImport.warnings.length > 0}<span class="small muted">
          {formatCount(siteImport.warnings.length, 'warning')}
        </span>{/if}
    </h3>
    <p class="muted message">
      {#if siteImport.isUpdate}
        {changesAnything(update) ? `${summarise(update)}.` : 'The mission already has all of this.'}
        {#if update.base}The base becomes {update.base.id}.{/if}
      {:else if contents.mission && siteImport.destination === 'new'}
        {contents.mission.name}, with {formatCount(contents.mission.fleet.count, 'ferry', 'ferries')}{siteImport.saved
          .plan
          ? ' and a plan'
          : ''}.
      {:else if !siteImport.needsRate}
        Together they produce {formatRate(sumOf(update.added, ({ rate }) => rate))}.
      {/if}
    </p>
  </div>
  {#if update.absent.length > 0}
    <label class="row">
      <input type="checkbox" bind:checked={siteImport.removeAbsent} />
      Remove the {formatCount(update.absent.length, 'site')} that this list lacks
    </label>
  {/if}
{/if}
{#if update && update.unrated.length > 0}
  <div data-remedy="rate">
    <QuantityField
      label="Rate for each site that has none"
      hint="The list gives no rate for {formatCount(update.unrated.length, 'new site')}."
      placeholder="Such as 40 MB/day"
      {...RATE}
      value={siteImport.rate}
      onchange={(rate) => (siteImport.rate = rate)}
      onclear={() => (siteImport.rate = undefined)}
      onpreview={(rate) => (siteImport.typedRate = rate)}
    />
  </div>
{/if}
{#if siteImport.warnings.length > 0}<Remarks warnings={siteImport.warnings} {onremedy} />{/if}

<style>
  h3 {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    font-size: 18px;
  }

  .message {
    overflow-wrap: anywhere;
  }
</style>
