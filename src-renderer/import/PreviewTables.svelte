<!-- The sites as they were read, and the file's first rows as they were written. -->
<script lang="ts">
  import Tabs from '../ui/Tabs.svelte';
  import CellGrid from './CellGrid.svelte';
  import type { PreviewRow } from './preview';
  import type { SiteImport } from './site-import.svelte';
  import SiteRows from './SiteRows.svelte';

  interface Props {
    siteImport: SiteImport;
    selectedId: string | undefined;
    onselect: (row: PreviewRow) => void;
  }
  const { siteImport, selectedId, onselect }: Props = $props();
  const { guesses, rows } = $derived(siteImport);
  const tabs = $derived([
    ...(siteImport.update ? [{ id: 'sites', label: 'Sites' }] : []),
    ...(guesses.sample ? [{ id: 'file', label: 'First rows as written' }] : []),
  ]);
  let tab = $derived(siteImport.update ? 'sites' : 'file');
</script>

<Tabs label="Preview" {tabs} bind:value={tab}>
  {#snippet children(shown)}
    {#if shown === 'sites'}
      <SiteRows {rows} showsChanges={siteImport.isUpdate} unrated={siteImport.unrated} {selectedId} {onselect} />
    {:else}
      <CellGrid label="First rows as written" headers={guesses.headers ?? []} rows={guesses.sample ?? []} />
    {/if}
  {/snippet}
</Tabs>
