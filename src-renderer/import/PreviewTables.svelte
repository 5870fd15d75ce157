<!-- The sites as they were read, and the file's first rows as they were written. -->
<script lang="ts">
  import Tabs from '../ui/Tabs.svelte';
  import CellGrid from './CellGrid.svelte';
  import type { PreviewRow } from './preview';
  import type { SiteImport } from './site-import.svelte';
  import SiteRows from './SiteRows.svelte';

  interface Props {
    job: SiteImport;
    selectedId: string | undefined;
    onselect: (row: PreviewRow) => void;
  }
  const { job, selectedId, onselect }: Props = $props();
  const { guesses, rows } = $derived(job);
  const tabs = $derived([
    ...(job.update ? [{ id: 'sites', label: 'Sites' }] : []),
    ...(guesses.sample ? [{ id: 'file', label: 'First rows as written' }] : []),
  ]);
  let tab = $derived(job.update ? 'sites' : 'file');
</script>

<Tabs label="Preview" {tabs} bind:value={tab}>
  {#snippet children(shown)}
    {#if shown === 'sites'}
      <SiteRows {rows} showsChanges={job.isUpdate} unrated={job.unrated} {selectedId} {onselect} />
    {:else}
      <CellGrid label="First rows as written" headers={guesses.headers ?? []} rows={guesses.sample ?? []} />
    {/if}
  {/snippet}
</Tabs>
